import type { BitArray } from '../bits/bit-array.js';
import type { BitMatrix } from '../bits/bit-matrix.js';
import type { LuminanceSource } from './luminance-source.js';

/** Turns grey levels into black (set) and white (unset). */
export abstract class Binarizer {
  private readonly source: LuminanceSource;

  constructor(source: LuminanceSource) {
    this.source = source;
  }

  /** One row as bits, in which 1 is black. It fills `row` if that is large enough. */
  abstract getBlackRow(y: number, row?: BitArray | null): BitArray;

  /** The whole picture as bits, in which 1 is black. */
  abstract getBlackMatrix(): BitMatrix;

  /** A binarizer of the same kind for another source. */
  abstract createBinarizer(source: LuminanceSource): Binarizer;

  /** The grey picture that the bits are made from. */
  getLuminanceSource(): LuminanceSource {
    return this.source;
  }

  /** The picture's width in pixels. */
  getWidth(): number {
    return this.source.getWidth();
  }

  /** The picture's height in pixels. */
  getHeight(): number {
    return this.source.getHeight();
  }
}
