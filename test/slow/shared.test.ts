// Vectors and images of other projects, which are not in this repository. Without ../shared these tests are skipped.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  AztecCode,
  AztecReader,
  BinaryBitmap,
  BitMatrix,
  decode,
  decodeAll,
  encode,
  HybridBinarizer,
  RGBLuminanceSource,
  toImageData,
} from 'aztec-code';
import { describe, expect, test } from 'vitest';
import { shortestBitStream } from '../../packages/aztec/src/write/bit-stream.js';
import { readWithZxingWasm } from '../../tools/peers.js';
import { ROOT } from '../support/command.js';
import { hexOf, pixelsOf } from '../support/images.js';

const SHARED = join(ROOT, '../shared');
const json = (path) => JSON.parse(readFileSync(join(SHARED, path), 'utf8'));
const theyRead = async (symbol) => (await readWithZxingWasm(toImageData(symbol, { scale: 2 })))[0];

function readAsZXing({ data, width, height }) {
  try {
    return hexOf(
      new AztecReader()
        .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(data, width, height))))
        .getBytes(),
    );
  } catch {
    return undefined;
  }
}

/** The modules of a clean image of a symbol with this side and no margin but white. */
function modulesOf({ data, width }, side, [{ x, y }, , far]) {
  const pitch = (far.x - x) / side;
  const centre = (start, i) => Math.floor(start + (i + 0.5) * pitch);
  return BitMatrix.parse(
    Array.from({ length: side }, (_, v) =>
      Array.from({ length: side }, (_, u) => data[4 * (centre(y, v) * width + centre(x, u))] < 128),
    ),
  );
}

describe.skipIf(!existsSync(join(SHARED, 'vectors')))('shared vectors and images', () => {
  test('all 36 matrices are exact', () => {
    const matrices = json('vectors/matrices.json');
    expect(
      matrices.map(({ text, layers }) => encode(text, { layers, ec: 5 }).getMatrix().toString('1', '0').trim()),
    ).toEqual(matrices.map(({ rows }) => rows.join('\n')));
  });

  test("streams are the shortest, zxing-wasm reads them, and symbols are no larger than ZXing's", async () => {
    let larger = 0;
    for (const { hex, ec, layers, shortestBits, zxing } of json('vectors/sizing.json')) {
      const bytes = Buffer.from(hex, 'hex');
      expect(shortestBitStream(bytes, false).length).toBe(shortestBits);
      let symbol;
      try {
        symbol = encode(bytes, { ec, layers });
      } catch {
        larger += Number(zxing.fits);
        continue;
      }
      expect(hexOf((await theyRead(symbol)).bytes)).toBe(hex);
      larger += Number(symbol.getSize() > zxing.size);
    }
    expect(larger).toBeLessThanOrEqual(1);
  });

  test('every character set is written and read', async () => {
    for (const { eci, charset, text, hex } of json('vectors/charsets.json')) {
      const symbol = encode(text, { charset });
      const found = decode(toImageData(symbol));
      const theirs = await theyRead(symbol);
      expect([found.ecis, found.text, hexOf(found.bytes), hexOf(theirs.bytes)]).toEqual([
        [{ eci, start: 0 }],
        text,
        hex,
        hex,
      ]);
      expect(Buffer.from(theirs.bytesECI).toString('latin1')).toContain(`\\${String(eci).padStart(6, '0')}`);
    }
  });

  test.each(['public', 'scenes'])(
    'every image in %s is read, with its fields, by decode and by AztecReader',
    async (folder) => {
      for (const { file, hex, text, symbologyIdentifier, readerInit, structuredAppend } of json(
        `corpus/${folder}/manifest.json`,
      )) {
        const image = await pixelsOf(join(SHARED, 'corpus', folder, file));
        const found = hex.length === 1 ? [decode(image) ?? []].flat() : decodeAll(image);
        expect([file, found.map(({ bytes }) => hexOf(bytes)).sort()]).toEqual([file, hex.toSorted()]);
        if (hex.length > 0)
          expect(found[0]).toMatchObject(
            JSON.parse(JSON.stringify({ text, symbologyIdentifier, readerInit, structuredAppend })),
          );
        expect(hex.length > 0 ? hex : [undefined], file).toContain(readAsZXing(image));
      }
    },
  );

  test("the symbol read has the image's very modules, also after damage", async () => {
    for (const { file } of json('corpus/public/manifest.json').filter(({ group }) => group === 'okapi')) {
      const image = await pixelsOf(join(SHARED, 'corpus/public', file));
      const { symbol, corners } = decode(image);
      const modules = modulesOf(image, symbol.getSize(), corners);
      const damaged = modules.clone();
      // A symbol with only 3 check words is never repaired.
      const flips = symbol.getLayers() === 0 ? 1 : Math.floor(symbol.getCheckWords() / 4);
      for (let i = 0; i < flips; i++)
        damaged.flip((3 + 7 * i) % symbol.getSize(), Math.floor((3 + 7 * i) / symbol.getSize()));
      const repaired = decode(toImageData(new AztecCode(true, 1, 1, damaged), { scale: 3 }));
      expect([file, symbol.getMatrix().equals(modules), repaired?.symbol.getMatrix().equals(modules)]).toEqual([
        file,
        true,
        true,
      ]);
    }
  });
});
