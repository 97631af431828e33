// Our faces beside those of @zxing/library.

import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'aztec-code';
import * as browser from 'aztec-code/browser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zxingJs as theirs } from '../tools/peers.js';
import { ROOT, run, workspace } from './support/command.js';
import { pageText } from './support/samples.js';

const ours = { ...library, ...browser };
const same = (call) => expect(call(ours)).toEqual(call(theirs));

function membersOf(object) {
  if (!object || [Object.prototype, Function.prototype, Error, Error.prototype].includes(object)) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
}

/** Reflection cannot tell these from public members, but their declarations can. */
function hiddenMembers() {
  const folder = join(ROOT, 'node_modules/@zxing/library/esm');
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /^(?:browser|core.(?:aztec|common|\w+\.d)).*\.ts$/.test(file),
  );
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('');
  return [...text.matchAll(/(?:private|protected) (?:static )?(?:readonly )?(\w+)/g)].map((match) => match[1]);
}

test('each public member of each shared class exists, or is named in the docs', () => {
  const excused = new Set([
    ...hiddenMembers(),
    ...pageText('docs/zxing.md').match(/\w+(?=[^`\n]*`)/g),
    'arguments',
    'caller',
    'length',
    'name',
    'prototype',
  ]);
  const missing = Object.keys(ours).flatMap((name) =>
    [
      [theirs[name], ours[name]],
      [theirs[name]?.prototype, ours[name].prototype],
    ].flatMap(([their, our]) =>
      membersOf(their)
        .filter((member) => !(member in our) && !excused.has(member) && !/^\d/.test(member))
        .map((member) => `${name} ${member}`),
    ),
  );
  expect(missing).toEqual([]);
});

function bitmapOf(zxing, matrix) {
  const side = matrix.getWidth();
  const grey = Uint8ClampedArray.from({ length: side * side }, (_, i) =>
    matrix.get(i % side, Math.floor(i / side)) ? 0 : 255,
  );
  return new zxing.BinaryBitmap(new zxing.HybridBinarizer(new zxing.RGBLuminanceSource(grey, side, side)));
}

test('the same calls write the same symbol, and each stage reads it alike', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[A-Z]{1,60}$/), fc.constantFrom(10, 33, 150), (text, ec) => {
      const write = (zxing, side = 0) => {
        const hints = new Map([
          [zxing.EncodeHintType.ERROR_CORRECTION, ec],
          [zxing.EncodeHintType.CHARACTER_SET, 'UTF-8'],
        ]);
        return new zxing.AztecCodeWriter().encodeWithHints(text, zxing.BarcodeFormat.AZTEC, side, side, hints);
      };
      same((zxing) => write(zxing).toString());
      same((zxing) => new zxing.AztecHighLevelEncoder(Buffer.from(text)).encode().toArray());
      same((zxing) => {
        const code = zxing.AztecEncoder.encode(Int8Array.from(Buffer.from(text)), ec, 0);
        const result = new zxing.AztecDecoder().decode(
          new zxing.AztecDetectorResult(code.getMatrix(), [], code.isCompact(), code.getCodeWords(), code.getLayers()),
        );
        return result.getText();
      });
      expect(new ours.AztecDecoder().decode(new ours.AztecDetector(write(ours, 200)).detect()).getText()).toBe(text);
      expect(new ours.MultiFormatReader().decode(bitmapOf(ours, write(ours, 200))).getText()).toBe(text);
    }),
    { numRuns: 40 },
  );
});

test('the same calls on bits, sources and points agree', () => {
  fc.assert(
    fc.property(fc.int32Array({ minLength: 6, maxLength: 6 }), (words) => {
      const points = (zxing) =>
        [0, 2, 4].map((i) => new zxing.ResultPoint((words[i] % 97) + i, (words[i + 1] % 89) + (i * i) / 7));
      same((zxing) => new zxing.BitArray(192, words.slice()).toArray());
      same((zxing) =>
        zxing.BitMatrix.parseFromString(
          new zxing.BitMatrix(64, 3, 2, words.slice()).toString('1', '0'),
          '1',
          '0',
        ).toString(),
      );
      same((zxing) => new zxing.RGBLuminanceSource(new Uint8ClampedArray(words.buffer), 6, 4).toString());
      same((zxing) => {
        const three = points(zxing);
        zxing.ResultPoint.orderBestPatterns(three);
        return three.map((point) => point.getX());
      });
    }),
  );
  same((zxing) => [zxing.NotFoundException.getNotFoundInstance().getKind(), zxing.FormatException.kind]);
});

test("Java's constructors, trailing bytes, hints and metadata", () => {
  const { AztecWriter, BarcodeFormat, MultiFormatReader, Result, RGBLuminanceSource, encode } = ours;
  const result = new Result('a', Uint8Array.of(1, 2), [], BarcodeFormat.AZTEC);
  expect([result.getNumBits(), result.getResultPoints(), result.getBarcodeFormat()]).toEqual([16, [], 'AZTEC']);
  expect([...new RGBLuminanceSource(Uint8Array.of(9, 9, 9, 255, 200, 200, 200, 255, 0), 2, 1).getMatrix()]).toEqual([
    9, 200,
  ]);
  expect([...new ours.PlanarYUVLuminanceSource([1, 2, 0, -1, 4], 3, 2, 0, 0, 2, 2).getMatrix()]).toEqual([
    1, 2, 255, 4,
  ]);
  expect(new AztecWriter().encode('abc', 'AZTEC', 0, 0, { CHARACTER_SET: 'UTF-8', ECI: false })).toEqual(
    encode('abc').getMatrix(),
  );
  const bitmap = bitmapOf(ours, encode('a', { structuredAppend: { index: 2, count: 3 } }).getMatrix());
  expect(() => new MultiFormatReader().decode(bitmap, { POSSIBLE_FORMATS: ['QR_CODE'] })).toThrow(/leaves out AZTEC/);
  const points = [];
  const read = new MultiFormatReader().decode(bitmap, {
    NEED_RESULT_POINT_CALLBACK: { foundPossibleResultPoint: (point) => points.push(point) },
  });
  expect([points, read.getResultMetadata().get('STRUCTURED_APPEND_SEQUENCE')]).toEqual([read.getResultPoints(), 1]);
});

test('a typical program type-checks with only its import changed', async () => {
  const { path } = workspace({
    'a.mts': `
      import * as zxing from 'aztec-code';
      import { BrowserAztecCodeReader } from 'aztec-code/browser';
      const writer: zxing.Writer = new zxing.MultiFormatWriter();
      const matrix = writer.encode('a', zxing.BarcodeFormat.AZTEC, 9, 9, new Map<zxing.EncodeHintType, any>());
      const reader: zxing.Reader = new zxing.MultiFormatReader();
      const source = new zxing.RGBLuminanceSource(new Uint8ClampedArray(81), 9, 9);
      const hints = new Map<zxing.DecodeHintType, any>([[zxing.DecodeHintType.POSSIBLE_FORMATS, [zxing.BarcodeFormat.AZTEC]]]);
      const result: zxing.Result = reader.decode(new zxing.BinaryBitmap(new zxing.HybridBinarizer(source)), hints);
      const decoded: zxing.DecoderResult = new zxing.AztecDecoder().decode(new zxing.AztecDetector(matrix).detectMirror(false));
      new BrowserAztecCodeReader().decodeFromVideoDevice(null, 'video', (found) => found?.getText() === result.getText() + decoded.getText());`,
  });
  mkdirSync(join(path, 'node_modules'));
  symlinkSync(ROOT, join(path, 'node_modules/aztec-code'));
  const words = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', 'a.mts'];
  expect(await run(join(ROOT, 'node_modules/.bin/tsc'), words, { cwd: path })).toMatchObject({ status: 0, stdout: '' });
});
