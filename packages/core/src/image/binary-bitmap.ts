import type { BitArray } from '../bits/bit-array.js';
import type { BitMatrix } from '../bits/bit-matrix.js';
import { badArgument } from '../check.js';
import type { Binarizer } from './binarizer.js';
import type { LuminanceSource } from './luminance-source.js';

/** The image that ZXing's readers take. It is binarized only if someone asks for its bits. */
export class BinaryBitmap {
  private readonly binarizer: Binarizer;
  private matrix: BitMatrix | undefined;

  constructor(binarizer: Binarizer) {
    if (typeof binarizer?.getLuminanceSource !== 'function') throw badArgument('binarizer', 'a Binarizer', binarizer);
    this.binarizer = binarizer;
  }

  getWidth(): number {
    return this.binarizer.getWidth();
  }

  getHeight(): number {
    return this.binarizer.getHeight();
  }

  /** Beyond ZXing: the grey image underneath. */
  getLuminanceSource(): LuminanceSource {
    return this.binarizer.getLuminanceSource();
  }

  getBlackRow(y: number, row?: BitArray | null): BitArray {
    return this.binarizer.getBlackRow(y, row);
  }

  getBlackMatrix(): BitMatrix {
    this.matrix ??= this.binarizer.getBlackMatrix();
    return this.matrix;
  }

  isCropSupported(): boolean {
    return this.getLuminanceSource().isCropSupported();
  }

  crop(left: number, top: number, width: number, height: number): BinaryBitmap {
    return this.over(this.getLuminanceSource().crop(left, top, width, height));
  }

  isRotateSupported(): boolean {
    return this.getLuminanceSource().isRotateSupported();
  }

  rotateCounterClockwise(): BinaryBitmap {
    return this.over(this.getLuminanceSource().rotateCounterClockwise());
  }

  rotateCounterClockwise45(): BinaryBitmap {
    return this.over(this.getLuminanceSource().rotateCounterClockwise45());
  }

  toString(): string {
    return this.getBlackMatrix().toString();
  }

  private over(source: LuminanceSource): BinaryBitmap {
    return new BinaryBitmap(this.binarizer.createBinarizer(source));
  }
}
