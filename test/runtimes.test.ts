// The built library where there is nothing but the language.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { transformAsync } from '@babel/core';
import { encode, toDataURL } from 'aztec-code';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT, run, workspace } from './support/command.js';
import { samples } from './support/samples.js';

const PROGRAM = `
  import { decode, encode, toDataURL, toImageData } from 'aztec-code';
  ${samples('js frames')[0].code.replace('export ', '')}
  const read = (...args) => decode(toImageData(encode(...args), { scale: 3 }));
  const { data, width, height } = toImageData(encode('Gate'), { scale: 3 });
  const nv21 = new Uint8Array(128 * height * 1.5).map((_, i) => (i % 128 < width ? data[4 * ((i >> 7) * width + (i % 128))] : 0));
  const admitted = [];
  for (let i = 0; i < 2; i++) onFrame({ width, height, bytesPerRow: 128, toArrayBuffer: () => nv21.buffer }, (bytes) => admitted.push(bytes.length));
  const texts = ['ASCII', 'Zürich', '東京 🚆'].map((text) => read(text).text);
  print(escape(JSON.stringify([texts, read(Uint8Array.of(0xa3), { charset: 'latin2' }).text, toDataURL(encode('a')), admitted])));`;
// With no table for ISO-8859-2, its byte falls back to Latin-1.
const EXPECTED = [['ASCII', 'Zürich', '東京 🚆'], '£', toDataURL(encode('a')), [4]];
const HERMES = join(
  ROOT,
  'node_modules/hermes-engine-cli',
  { linux: 'linux64-bin', darwin: 'osx-bin' }[process.platform] ?? '',
  'hermes',
);

async function bundle() {
  const alias = { 'aztec-code': join(ROOT, 'dist/index.js') };
  return (await build({ stdin: { contents: PROGRAM, resolveDir: ROOT }, alias, bundle: true, write: false }))
    .outputFiles[0].text;
}

test('round trips pass in a bare context', async () => {
  let printed;
  runInNewContext(await bundle(), {
    print: (text) => {
      printed = text;
    },
  });
  expect(JSON.parse(unescape(printed))).toEqual(EXPECTED);
});

test.skipIf(process.arch !== 'x64' || !existsSync(HERMES))(
  'round trips pass in Hermes, compiled by Babel as React Native does',
  async () => {
    const { code } = await transformAsync(await bundle(), { cwd: ROOT, presets: ['@babel/preset-env'], compact: true });
    const { stdout, stderr } = await run(HERMES, ['-w', 'a.js'], { cwd: workspace({ 'a.js': code }).path });
    expect([stderr, JSON.parse(unescape(stdout) || '0')]).toEqual(['', EXPECTED]);
  },
);

test('a stack trace has real names', () => {
  const stackOf = (job) => {
    try {
      return job();
    } catch (error) {
      return error.stack;
    }
  };
  expect(stackOf(() => encode('a', { ec: 1 }))).toMatch(/checkInteger.*toSettings/s);
});
