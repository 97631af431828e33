import { decode, encode, encodeRune, encodeSequence, toImageData } from 'aztec-code';
import bwip from 'bwip-js';
import { expect, test } from 'vitest';
import { readWithZxingWasm, writeBarcode } from '../tools/peers.js';
import { Random } from '../tools/scenes/random.js';
import { hexOf, pixelsOf } from './support/images.js';

const SIZES = [-1, -2, -3, -4, ...Array.from({ length: 32 }, (_, i) => i + 1)];
const theyRead = async (symbol) => (await readWithZxingWasm(toImageData(symbol, { scale: 3 })))[0];

function payloadFor(layers) {
  const random = new Random(layers);
  return Buffer.from(
    Array.from({ length: Math.abs(layers) * (2 + Math.abs(layers)) }, () =>
      random.pick([65, 66, 97, 98, 49, 50, 32, 46, 13, 10, 0, 200]),
    ),
  );
}

test.each(SIZES)('zxing-wasm reads ours, and we read theirs and that of bwip-js, with layers %i', async (layers) => {
  const payload = payloadFor(layers);
  expect(hexOf((await theyRead(encode(payload, { layers }))).bytes)).toBe(hexOf(payload));

  const fromBwip = await bwip.toBuffer({
    bcid: 'azteccode',
    text: payload.toString('latin1'),
    binarytext: true,
    format: layers < 0 ? 'compact' : 'full',
    layers: Math.abs(layers),
  });
  const fromZxing = await writeBarcode(payload, {
    format: 'Aztec',
    scale: 2,
    options: `version=${layers < 0 ? -layers : layers + 4}`,
  });
  for (const file of [fromBwip, Buffer.from(await fromZxing.image.arrayBuffer())]) {
    const found = decode(await pixelsOf(file));
    expect([hexOf(found.bytes), found.compact, found.layers]).toEqual([hexOf(payload), layers < 0, Math.abs(layers)]);
  }
});

test('both read all 256 runes', async () => {
  for (let value = 0; value < 256; value++) {
    const expected = { text: String(value).padStart(3, '0'), symbologyIdentifier: ']zC' };
    const found = decode(toImageData(encodeRune(value), { scale: 1 + (value % 4), margin: value % 3 }));
    expect(found).toMatchObject({ ...expected, layers: 0 });
    expect(found.symbol.getMatrix().equals(encodeRune(value).getMatrix())).toBe(true);
    expect(await theyRead(encodeRune(value))).toMatchObject(expected);
  }
});

test.each([
  ['Hello 世界 🚆', {}],
  ['Ã©', {}],
  ['Київ', { charset: 'iso-8859-5' }],
  ['東京', { charset: 'SJIS' }],
  ['Ticket', { ec: 60, ecBasis: 'symbol' }],
])('zxing-wasm reads the text %j with %j', async (text, options) => {
  expect((await theyRead(encode(text, options))).text).toBe(text);
});

test('zxing-wasm reads our flags', async () => {
  const gs1 = '(01)09506000134352(10)A1(21)9';
  expect(await theyRead(encode(gs1, { gs1: true }))).toMatchObject({ text: gs1, symbologyIdentifier: ']z1' });
  for (const layers of [-1, 1, 22])
    expect(await theyRead(encode('init', { readerInit: true, layers }))).toMatchObject({
      text: 'init',
      readerInit: true,
    });
  expect(await theyRead(encode('é', { charset: 'utf8', eci: false }))).toMatchObject({
    hasECI: false,
    bytes: Uint8Array.of(0xc3, 0xa9),
  });
  expect(await Promise.all(encodeSequence('世界ab', { count: 2, id: 'T1' }).map(theyRead))).toMatchObject(
    ['世界', 'ab'].map((text, sequenceIndex) => ({
      text,
      sequenceIndex,
      sequenceSize: 2,
      sequenceId: 'T1',
      symbologyIdentifier: ']z6',
    })),
  );
});
