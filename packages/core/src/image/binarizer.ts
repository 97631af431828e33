import type { BitArray } from '../bits/bit-array.js';
import type { BitMatrix } from '../bits/bit-matrix.js';
import type { LuminanceSource } from './luminance-source.js';

/** Turns grey levels into black (set) and white (unset). */
export abstract class Binarizer {
  private readonly source: LuminanceSource;

  constructor(source: LuminanceSource) {
    this.source = source;
  }

  abstract getBlackRow(y: number, row?: BitArray | null): BitArray;

  abstract getBlackMatrix(): BitMatrix;

  /** A binarizer of the same kind for another source. */
  abstract createBinarizer(source: LuminanceSource): Binarizer;

  getLuminanceSource(): LuminanceSource {
    return this.source;
  }

  getWidth(): number {
    return this.source.getWidth();
  }

  getHeight(): number {
    return this.source.getHeight();
  }
}
