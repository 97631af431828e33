import { checkInteger } from '../check.js';
import { UnsupportedOperationException } from '../errors.js';

/** Grey levels, from 0 for black to 255 for white. */
export type Luminances = Uint8Array | Uint8ClampedArray;

/** A grey image, with ZXing's API. A subclass supplies `getRow` and `getMatrix`. */
export abstract class LuminanceSource {
  private readonly width: number;
  private readonly height: number;

  constructor(width: number, height: number) {
    this.width = checkInteger('width', width, 1, 0x7fffffff);
    this.height = checkInteger('height', height, 1, 0x7fffffff);
  }

  /** Row `y`, in `row` if that is long enough and otherwise in a new array. */
  abstract getRow(y: number, row?: Luminances | null): Luminances;

  /** All rows, end to end. It may be the source's own array, so do not change it. */
  abstract getMatrix(): Luminances;

  /** The picture's width in pixels. */
  getWidth(): number {
    return this.width;
  }

  /** The picture's height in pixels. */
  getHeight(): number {
    return this.height;
  }

  /** Whether `crop` can be called. */
  isCropSupported(): boolean {
    return true;
  }

  /** Whether `rotateCounterClockwise` can be called. */
  isRotateSupported(): boolean {
    return true;
  }

  /** A source for one rectangle of the picture. */
  crop(left: number, top: number, width: number, height: number): LuminanceSource {
    return new GreyLuminanceSource(this.getMatrix(), this.width, this.height, left, top, width, height);
  }

  /** A source for the picture's negative. */
  invert(): LuminanceSource {
    return new InvertedLuminanceSource(this);
  }

  /** A source for the picture, turned by 90°. */
  rotateCounterClockwise(): LuminanceSource {
    const { width, height } = this;
    const from = this.getMatrix();
    const to = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) to[(width - 1 - x) * height + y] = from[y * width + x];
    }
    return new GreyLuminanceSource(to, height, width);
  }

  /** The image as text, with `#`, `+`, `.` and a space from dark to light. */
  toString(): string {
    const row = (y: number): string =>
      Array.from(this.getRow(y).subarray(0, this.width), (level) => '#+. '[level >> 6]).join('');
    return Array.from({ length: this.height }, (_, y) => `${row(y)}\n`).join('');
  }

  /** Not offered: the reader needs no help with angles. */
  rotateCounterClockwise45(): LuminanceSource {
    throw new UnsupportedOperationException('this source cannot be turned by 45 degrees');
  }
}

/** A window on an array of grey levels, which it does not copy. */
export class GreyLuminanceSource extends LuminanceSource {
  private readonly data: Luminances;
  private readonly stride: number;
  private readonly origin: number;

  constructor(
    data: Luminances,
    dataWidth: number,
    dataHeight: number,
    left = 0,
    top = 0,
    width: number = dataWidth,
    height: number = dataHeight,
  ) {
    super(width, height);
    checkInteger('width', width, 1, dataWidth - checkInteger('left', left, 0, dataWidth - 1));
    checkInteger('height', height, 1, dataHeight - checkInteger('top', top, 0, dataHeight - 1));
    // A camera's last row has no padding, so it may stop where the window does.
    const needed = (top + height - 1) * dataWidth + left + width;
    checkInteger('the number of pixels', data.length, needed, Number.MAX_SAFE_INTEGER);
    this.data = data;
    this.stride = dataWidth;
    this.origin = top * dataWidth + left;
  }

  getRow(y: number, row?: Luminances | null): Luminances {
    const width = this.getWidth();
    const start = this.origin + checkInteger('y', y, 0, this.getHeight() - 1) * this.stride;
    const result = row && row.length >= width ? row : new Uint8Array(width);
    result.set(this.data.subarray(start, start + width));
    return result;
  }

  getMatrix(): Luminances {
    const width = this.getWidth();
    const height = this.getHeight();
    if (width === this.stride) return this.data.subarray(this.origin, this.origin + width * height);
    const matrix = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) this.getRow(y, matrix.subarray(y * width));
    return matrix;
  }
}

/** Another source with black and white exchanged. */
export class InvertedLuminanceSource extends LuminanceSource {
  private readonly delegate: LuminanceSource;

  constructor(delegate: LuminanceSource) {
    super(delegate.getWidth(), delegate.getHeight());
    this.delegate = delegate;
  }

  getRow(y: number, row?: Luminances | null): Luminances {
    const result = this.delegate.getRow(
      y,
      row && row.length >= this.getWidth() ? row : new Uint8Array(this.getWidth()),
    );
    for (let x = 0; x < this.getWidth(); x++) result[x] = 255 - result[x];
    return result;
  }

  getMatrix(): Luminances {
    const from = this.delegate.getMatrix();
    const to = new Uint8Array(this.getWidth() * this.getHeight());
    for (let i = 0; i < to.length; i++) to[i] = 255 - from[i];
    return to;
  }

  /** A source for the picture's negative. */
  override invert(): LuminanceSource {
    return this.delegate;
  }
}
