import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { ROOT, run, workspace } from './support/command.js';
import { EXTERNALS, expectReadingAfterMove, PROGRAM, withEsbuild, withWebpack } from './support/serverless.js';
import { expectCompiling } from './support/types.js';

test.each([
  ['encode, toSVG', 20_000],
  ['encode, toPNG, decode', 70_000],
])('{ %s } bundles for a browser in at most %i bytes, gzipped', async (names, limit) => {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './dist/index.js'`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(limit);
  expect(outputFiles[0].text).not.toMatch(/\b(?:eval|Function|require|fetch)\(|\b(?:Buffer|process|WebAssembly)\./);
});

function link(folder, name, target) {
  mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
  symlinkSync(target, join(folder, 'node_modules', name));
}

function project() {
  const { path } = workspace({ 'main.mjs': PROGRAM });
  link(path, 'aztec-code', ROOT);
  return path;
}

test.each([
  ['esbuild, as CommonJS', withEsbuild(build, 'cjs')],
  ['esbuild, as a module', withEsbuild(build, 'esm')],
  ['webpack', withWebpack(webpack)],
])('a bundle by %s reads files in another folder', async (_, bundle) => {
  await expectReadingAfterMove(project(), bundle);
});

test('the docs name the same externals', () => {
  const names = EXTERNALS.map((name) => `'${name}'`).join(', ');
  expect(readFileSync(join(ROOT, 'docs/toolchains.md'), 'utf8')).toContain(`[${names}]`);
});

test('a bundle that took PDFium in says to leave it external', async () => {
  const path = project();
  await withEsbuild(build, 'cjs', ['sharp'])(path);
  await run(process.execPath, [join(ROOT, 'dist/aztec.cjs'), 'encode', 'a', '-o', 'a.pdf'], { cwd: path });
  const { stderr } = await run(process.execPath, ['out/main.cjs', 'a.pdf'], { cwd: path });
  expect(stderr).toContain('leave @embedpdf/pdfium external');
});

test("what the library returns fits the web's functions", async () => {
  const path = project();
  link(path, '@types/node', join(ROOT, 'node_modules/@types/node'));
  await expectCompiling(path, join(ROOT, 'node_modules/.bin/tsc'));
});

test('a bundle that only writes has no reader in it', async () => {
  const modulesOf = async (names) => {
    const stdin = { contents: `export { ${names} } from './dist/index.js'`, resolveDir: ROOT };
    return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
  };
  const reader = /\b(?:Locator|Plane|FINE_WEIGHTS|Perspective)\b/;
  expect(await modulesOf('decode')).toMatch(reader);
  expect(await modulesOf('encode, encodeSequence, toSVG, toPNG, AztecWriter, BitMatrix')).not.toMatch(reader);
});

test('aztec encode loads no dependency but the parser of flags', async () => {
  const preload = "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')))";
  const { stdout } = await workspace().aztec('encode text -o a.png', { preload });
  const loaded = [...stdout.matchAll(/.*node_modules\/([^/]+)/g)].map(([, name]) => name);
  expect(new Set(loaded)).toEqual(new Set(['commander']));
});
