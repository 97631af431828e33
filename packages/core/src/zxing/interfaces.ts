import type { BitMatrix } from '../bits/bit-matrix.js';
import type { BinaryBitmap } from '../image/binary-bitmap.js';
import type { BarcodeFormat, DecodeHintType, EncodeHintType } from './enums.js';
import type { Result } from './result.js';

export interface Reader {
  decode(image: BinaryBitmap, hints?: Map<DecodeHintType, unknown> | null): Result;
  reset(): void;
}

export interface Writer {
  encode(
    contents: string,
    format: BarcodeFormat,
    width: number,
    height: number,
    hints?: Map<EncodeHintType, unknown> | null,
  ): BitMatrix;
}
