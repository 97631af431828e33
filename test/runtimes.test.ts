// The built library where there is nothing but the language.
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { encode, toDataURL } from 'aztec-code';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { HAS_HERMES, runInHermes } from '../tools/hermes.js';
import { ROOT, workspace } from './support/command.js';
import { samples } from './support/samples.js';

/** The docs' React Native component, with stand-ins for the two packages. It gets a plane twice, padded as on Android: all rows but the last. */
const FILES = {
  'gate.tsx': samples('tsx native')[0].code,
  'native.js': `
    export const [Camera, CommonResolutions] = ['Camera', {}];
    export const useFrameOutput = (options) => options;
    export const scheduleOnRN = (call, ...values) => call(...values);
    export const jsx = (_, props) => props;`,
  'main.js': `
    import { decode, encode, toDataURL, toImageData } from 'aztec-code';
    import { Gate } from './gate.tsx';
    const read = (...args) => decode(toImageData(encode(...args), { scale: 3 }));
    const { data, width, height } = toImageData(encode('Gate'), { scale: 4 });
    const luma = new Uint8Array(128 * (height - 1) + width).map((_, i) => (i % 128 < width ? data[4 * ((i >> 7) * width + (i % 128))] : 0));
    const events = [];
    const plane = { width, height: luma.length / 128, bytesPerRow: 128, getPixelBuffer: () => luma.buffer };
    const [output] = Gate({ admit: (text) => events.push(text) }).outputs;
    for (let i = 0; i < 2; i++) output.onFrame({ width, height, getPlanes: () => [plane], dispose: () => events.push('disposed') });
    const texts = ['ASCII', 'Zürich', '東京 🚆'].map((text) => read(text).text);
    print(escape(JSON.stringify([texts, read(Uint8Array.of(0xa3), { charset: 'latin2' }).text, toDataURL(encode('a')), events])));`,
};
// With no table for ISO-8859-2, its byte falls back to Latin-1.
const EXPECTED = [['ASCII', 'Zürich', '東京 🚆'], '£', toDataURL(encode('a')), ['Gate', 'disposed', 'disposed']];

async function bundle() {
  const { path } = workspace(FILES);
  const stoodIn = ['react-native-vision-camera', 'react-native-worklets', 'react/jsx-runtime'];
  const alias = {
    'aztec-code': join(ROOT, 'dist/index.js'),
    ...Object.fromEntries(stoodIn.map((name) => [name, join(path, 'native.js')])),
  };
  return (await build({ entryPoints: [join(path, 'main.js')], alias, jsx: 'automatic', bundle: true, write: false }))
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

test.skipIf(!HAS_HERMES)('round trips pass in Hermes', async () => {
  expect(JSON.parse(unescape(await runInHermes(await bundle())))).toEqual(EXPECTED);
});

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
