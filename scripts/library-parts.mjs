// How the library is cut up and trimmed, so that users' bundles stay small.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { transform } from 'esbuild';

/** Bundlers cannot tell that the reader's scratch arrays are free to drop, but they do drop a whole file that is not used. */
export function partOf(id) {
  const path = id.replaceAll(sep, '/');
  if (/\/src\/(?:read\/|zxing\/reader)/.test(path)) return 'read';
  if (/\/src\/render\/(?:png|deflate)/.test(path)) return 'png';
  return path.endsWith('/index.ts') ? undefined : 'base';
}

/** The reader's types that users see. */
const PUBLIC_TYPE =
  /^export interface (?:Decode\w+|EyeReport|Explanation|EciSwitch|PixelImage|Point) \{$.*?^\}|^export class AztecReader .*/gms;
/** These are looked up by the user's string. */
const EFFORTS = ['fast', 'normal', 'thorough'];
const PROPERTY = /^ +(?:private |readonly |get )*([a-z]\w{3,})\??(?:[:(]| =)/gm;

/**
 * A user's minifier may not rename properties, so this shortens the reader's own: those that it declares, and that no
 * public type, no other part of the library and no built-in object has.
 */
export function shortenReaderNames(root) {
  const filesIn = (folder, pattern) =>
    readdirSync(join(root, folder), { recursive: true })
      .map((file) => join(root, folder, file))
      .filter((path) => pattern.test(path));
  const codeOf = (path) => readFileSync(path, 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  const sources = ['core', 'aztec'].flatMap((name) => filesIn(`packages/${name}/src`, /(?<!\.test)\.ts$/));
  const reader = sources.filter((path) => partOf(path) === 'read').map(codeOf);
  const others = [
    ...sources.filter((path) => partOf(path) !== 'read'),
    ...filesIn('node_modules/typescript/lib', /lib\.es.*\.d\.ts$/),
  ];
  const visible = reader
    .flatMap((code) => code.match(PUBLIC_TYPE) ?? [])
    .flatMap((code) => [...code.matchAll(PROPERTY)].map((match) => match[1]));
  const taken = new Set([...visible, ...others.flatMap((path) => codeOf(path).match(/\w+/g) ?? [])]);
  const own = reader
    .flatMap((code) => [...code.matchAll(PROPERTY)].map((match) => match[1]))
    .filter((name) => !taken.has(name) && !EFFORTS.includes(name));
  const mangleProps = new RegExp(`^(?:${own.join('|')})$`);
  return {
    name: 'shorten',
    renderChunk: async (code, { name }) =>
      name === 'read' ? (await transform(code, { mangleProps, charset: 'utf8' })).code : null,
  };
}
