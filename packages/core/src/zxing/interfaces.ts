import type { BitMatrix } from '../bits/bit-matrix.js';
import type { BinaryBitmap } from '../image/binary-bitmap.js';
import type { BarcodeFormat, DecodeHintType, EncodeHintType } from './enums.js';
import type { Result } from './result.js';

/** ZXing's interface for anything that reads a barcode from a picture. */
export interface Reader {
  /** Reads one symbol, or throws a `ReaderException`. */
  decode(image: BinaryBitmap, hints?: Map<DecodeHintType, unknown> | null): Result;
  /** Forgets whatever was kept from earlier calls. */
  reset(): void;
}

/** ZXing's interface for anything that draws a barcode. */
export interface Writer {
  /** Draws `contents` in a matrix of at least `width` by `height` pixels. */
  encode(
    contents: string,
    format: BarcodeFormat,
    width: number,
    height: number,
    hints?: Map<EncodeHintType, unknown> | null,
  ): BitMatrix;
}
