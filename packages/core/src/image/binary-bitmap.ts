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

  /** The picture's width in pixels. */
  getWidth(): number {
    return this.binarizer.getWidth();
  }

  /** The picture's height in pixels. */
  getHeight(): number {
    return this.binarizer.getHeight();
  }

  /** Beyond ZXing: the grey image underneath. */
  getLuminanceSource(): LuminanceSource {
    return this.binarizer.getLuminanceSource();
  }

  /** One row as bits, in which 1 is black. It fills `row` if that is large enough. */
  getBlackRow(y: number, row?: BitArray | null): BitArray {
    return this.binarizer.getBlackRow(y, row);
  }

  /** The whole picture as bits, in which 1 is black. It is computed once. */
  getBlackMatrix(): BitMatrix {
    this.matrix ??= this.binarizer.getBlackMatrix();
    return this.matrix;
  }

  /** Whether `crop` can be called. */
  isCropSupported(): boolean {
    return this.getLuminanceSource().isCropSupported();
  }

  /** A bitmap of one rectangle of the picture. */
  crop(left: number, top: number, width: number, height: number): BinaryBitmap {
    return this.over(this.getLuminanceSource().crop(left, top, width, height));
  }

  /** Whether `rotateCounterClockwise` can be called. */
  isRotateSupported(): boolean {
    return this.getLuminanceSource().isRotateSupported();
  }

  /** A bitmap of the picture, turned by 90°. */
  rotateCounterClockwise(): BinaryBitmap {
    return this.over(this.getLuminanceSource().rotateCounterClockwise());
  }

  /** A bitmap of the picture, turned by 45°. The sources of this library throw instead. */
  rotateCounterClockwise45(): BinaryBitmap {
    return this.over(this.getLuminanceSource().rotateCounterClockwise45());
  }

  /** The black and white picture as lines of text. */
  toString(): string {
    return this.getBlackMatrix().toString();
  }

  private over(source: LuminanceSource): BinaryBitmap {
    return new BinaryBitmap(this.binarizer.createBinarizer(source));
  }
}
