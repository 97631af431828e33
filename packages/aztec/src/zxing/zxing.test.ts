import {
  BarcodeFormat,
  BinaryBitmap,
  DecodeHintType,
  EncodeHintType,
  FormatException,
  HybridBinarizer,
  IllegalArgumentException,
  NotFoundException,
  ResultMetadataType,
  RGBLuminanceSource,
  WriterException,
} from '@aztec-code/core';
import { expect, test } from 'vitest';
import {
  AztecCode,
  AztecCodeReader,
  AztecCodeWriter,
  AztecEncoder,
  AztecReader,
  AztecWriter,
  Encoder,
  encode,
} from '../index.js';

const write = (text, size = 200, hints = undefined) =>
  new AztecWriter().encode(text, BarcodeFormat.AZTEC, size, size, hints);

function read(matrix, hints) {
  const width = matrix.getWidth();
  const pixels = Int32Array.from({ length: width * matrix.getHeight() }, (_, i) =>
    matrix.get(i % width, Math.floor(i / width)) ? 0xff000000 : -1,
  );
  return new AztecReader().decode(
    new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, matrix.getHeight(), pixels))),
    hints,
  );
}

test("gives ZXing's observed values", () => {
  expect([...write('aaa').getEnclosingRectangle()]).toEqual([2, 2, 195, 195]);
  const result = read(write('aaa'));
  expect([
    result.getText(),
    Buffer.from(result.getRawBytes()).toString('hex'),
    result.getNumBits(),
    result.getBarcodeFormat(),
  ]).toEqual(['aaa', 'e0842f', 24, BarcodeFormat.AZTEC]);
  expect(Object.fromEntries(result.getResultMetadata())).toEqual({
    BYTE_SEGMENTS: [Uint8Array.of(97, 97, 97)],
    ERROR_CORRECTION_LEVEL: '76%',
    ERRORS_CORRECTED: 0,
    READER_INIT: false,
    SYMBOLOGY_IDENTIFIER: ']z0',
  });
  expect(result.getResultPoints().map((point) => [point.getX() > 100, point.getY() > 100])).toEqual([
    [true, false],
    [true, true],
    [false, true],
    [false, false],
  ]);
  expect(result.getResultMetadata().get(ResultMetadataType.ERRORS_CORRECTED)).toBe(0);
});

test('takes hints as a Map or an object, and numbers as strings', () => {
  const fromMap = write(
    'a',
    0,
    new Map([
      [EncodeHintType.AZTEC_LAYERS, '-3'],
      [EncodeHintType.MARGIN, 2],
    ]),
  );
  expect([fromMap.getWidth(), fromMap.equals(write('a', 0, { AZTEC_LAYERS: -3, MARGIN: '2' }))]).toEqual([27, true]);
  expect([
    write('A'.repeat(12), 0).getWidth(),
    write('A'.repeat(12), 0, { ERROR_CORRECTION: '90' }).getWidth(),
  ]).toEqual([15, 19]);
  const wide = new AztecWriter().encode('a', BarcodeFormat.AZTEC, 100, 31);
  expect([wide.getWidth(), wide.getHeight(), ...wide.getEnclosingRectangle()]).toEqual([100, 31, 35, 0, 30, 30]);
});

test('Latin-1 gets no ECI and is read as Latin-1; other text falls back to UTF-8', () => {
  expect([[...read(write('Ã©')).getBytes()], read(write('Ã©')).getText()]).toEqual([[0xc3, 0xa9], 'Ã©']);
  expect(
    read(
      write('Ã©'),
      new Map([
        [DecodeHintType.CHARACTER_SET, 'UTF-8'],
        [DecodeHintType.TRY_HARDER, true],
      ]),
    ).getText(),
  ).toBe('é');
  expect([read(write('世界')).getText(), read(write('東京', 200, { CHARACTER_SET: 'Shift_JIS' })).getText()]).toEqual([
    '世界',
    '東京',
  ]);
});

test('throws what ZXing throws', () => {
  expect(() => new AztecWriter().encode('a', BarcodeFormat.QR_CODE, 1, 1)).toThrow(IllegalArgumentException);
  for (const hints of [{ ERROR_CORRECTION: 'L' }, { AZTEC_LAYERS: 33 }, { CHARACTER_SET: 'x' }, { MARGIN: -1 }])
    expect(() => write('a', 1, hints)).toThrow(IllegalArgumentException);
  for (const text of ['', 'a'.repeat(5000)]) expect(() => write(text)).toThrow(WriterException);
  expect(() => Encoder.encode('a'.repeat(99), 33, -1)).toThrow(IllegalArgumentException);
  const matrix = write('a'.repeat(60));
  for (const top of [0, 145]) matrix.setRegion(0, top, 200, 55);
  expect(() => read(matrix)).toThrow(FormatException);
  matrix.clear();
  expect(() => read(matrix)).toThrow(NotFoundException);
});

test('Encoder is encode, under both names, down to no extra correction', () => {
  expect([
    AztecCodeReader,
    AztecCodeWriter,
    AztecEncoder,
    Encoder.DEFAULT_EC_PERCENT,
    Encoder.DEFAULT_AZTEC_LAYERS,
  ]).toEqual([AztecReader, AztecWriter, Encoder, 33, 0]);
  expect(AztecEncoder.encodeBytes(Buffer.from('text')).getMatrix().equals(encode('text').getMatrix())).toBe(true);
  expect(read(Encoder.encode('A'.repeat(18), 0, -1).getMatrix()).getText()).toBe('A'.repeat(18));
});

test("AztecCode has ZXing's setters", () => {
  const code = new AztecCode();
  const matrix = write('a');
  code.setCompact(true);
  code.setSize(19);
  code.setLayers(2);
  code.setCodeWords(5);
  code.setMatrix(matrix);
  expect([code.isCompact(), code.getSize(), code.getLayers(), code.getCodeWords(), code.getMatrix()]).toEqual([
    true,
    19,
    2,
    5,
    matrix,
  ]);
});
