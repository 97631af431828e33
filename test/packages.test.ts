import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';

const NAMES = readdirSync(join(ROOT, 'packages'));
const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const dependenciesOf = (name) => manifestOf(`packages/${name}`).dependencies ?? {};

/** What the files of a package import: its tests, or the rest. */
function importsOf(name, ofTests) {
  const folder = join(ROOT, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.d)\.ts$/.test(file) && file.endsWith('.test.ts') === ofTests)
    .flatMap((file) => [
      ...readFileSync(join(folder, file), 'utf8').matchAll(/(?:^(?:import|export|\}).* from |import\()'([^']+)'/gm),
    ])
    .map(([, id]) => id);
}

test.each(NAMES)('the package %s declares what it uses, and nothing else', (name) => {
  const used = importsOf(name, false)
    .filter((id) => !/^(?:\.|node:|react$)/.test(id))
    .map((id) => /^(?:@[^/]+\/)?[^/]+/.exec(id)[0]);
  expect(Object.keys(dependenciesOf(name))).toEqual([...new Set(used)].sort());
});

test("the root's dependencies are the sum of the packages', and all have one version", () => {
  const { dependencies, version } = manifestOf('.');
  const all = NAMES.flatMap((name) => Object.entries(dependenciesOf(name)));
  const isOwn = ([id]) => id.startsWith('@aztec-code/');
  expect(new Set(all.filter((entry) => !isOwn(entry)).map(String))).toEqual(
    new Set(Object.entries(dependencies).map(String)),
  );
  const versions = [
    ...all.filter(isOwn).map(([, wanted]) => wanted),
    ...NAMES.map((name) => manifestOf(`packages/${name}`).version),
  ];
  expect(new Set(versions)).toEqual(new Set([version]));
});

test.each(['core', 'aztec', 'files', 'browser'])("the package %s uses none of Node's modules", (name) => {
  expect(importsOf(name, false).filter((id) => id.startsWith('node:'))).toEqual([]);
});

test.each(NAMES)('no test of the package %s imports from a benchmark', (name) => {
  expect(importsOf(name, true).filter((id) => id.includes('/bench/'))).toEqual([]);
});

test("the command's package exports what Node's does", async () => {
  const [cli, node] = await Promise.all(
    ['cli', 'node'].map((name) => import(join(ROOT, 'packages', name, 'dist/index.js'))),
  );
  expect({ ...cli }).toEqual({ ...node });
  expect(Object.keys(cli)).toEqual(expect.arrayContaining(['FileException', 'decodeFile', 'loadImage']));
});
