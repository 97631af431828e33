import { latin1 } from '../bytes.js';
import { FileException } from '../errors.js';
import { type Allowance, checkPixels } from '../limits.js';
import { type Picture, toImage } from './picture.js';

/**
 * PBM, PGM and PPM, as Netpbm's manual defines them: P1 to P3 in decimal digits, and P4 to P6 in bytes. sharp's libvips
 * is built without them. One file may hold several pictures, as when pdftoppm writes to a pipe.
 */

const [HASH, ZERO, SPACE] = [0x23, 0x30, 0x20];

interface Header {
  width: number;
  height: number;
  channels: number;
  /** The value of white. In a bitmap, 1 is black. */
  most: number;
  isBitmap: boolean;
  isPlain: boolean;
}

class PnmReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isPastEnd(): boolean {
    return this.at > this.bytes.length;
  }

  hasPicture(): boolean {
    this.skipSpace();
    return /^P[1-6]/.test(latin1(this.bytes, this.at, this.at + 2));
  }

  header(): Header {
    const kind = this.bytes[this.at + 1] - ZERO;
    this.at += 2;
    const isBitmap = kind % 3 === 1;
    const [width, height, most] = [this.number(), this.number(), isBitmap ? 1 : this.number()];
    if (!(width > 0 && height > 0 && most > 0 && most <= 0xffff)) throw new Error('its header has no size');
    // One character of white space ends the header.
    this.skipComment();
    this.at++;
    return { width, height, channels: kind % 3 === 0 ? 3 : 1, most, isBitmap, isPlain: kind <= 3 };
  }

  /** As RGBA. Rows past the file's end are white. */
  pixels(header: Header): Uint8ClampedArray {
    const { width, height, channels, most, isBitmap } = header;
    const data = new Uint8ClampedArray(4 * width * height).fill(255);
    for (let y = 0, out = 0; y < height && !this.isPastEnd; y++) {
      const row = this.row(header);
      for (let x = 0; x < width; x++, out++)
        for (let c = 0; c < 3; c++, out++)
          data[out] = isBitmap ? 255 * (1 - row[x]) : (255 * row[channels === 1 ? x : 3 * x + c]) / most;
    }
    return data;
  }

  private row({ width, channels, most, isBitmap, isPlain }: Header): Uint16Array {
    const row = new Uint16Array(width * channels);
    if (isPlain) return row.map(() => this.number(isBitmap ? 1 : Infinity));
    const { bytes } = this;
    const [at, size] = [this.at, most > 255 ? 2 : 1];
    this.at += isBitmap ? Math.ceil(width / 8) : size * row.length;
    if (isBitmap) return row.map((_, x) => (bytes[at + (x >> 3)] >> (7 - (x & 7))) & 1);
    if (size === 2) return row.map((_, i) => (bytes[at + 2 * i] << 8) | bytes[at + 2 * i + 1]);
    row.set(bytes.subarray(at, this.at));
    return row;
  }

  private skipComment(): void {
    const { bytes } = this;
    if (bytes[this.at] === HASH) while (![0x0a, 0x0d, undefined].includes(bytes[this.at])) this.at++;
  }

  private skipSpace(): void {
    for (this.skipComment(); this.bytes[this.at] <= SPACE; this.skipComment()) this.at++;
  }

  private number(maxDigits = Infinity): number {
    const { bytes } = this;
    this.skipSpace();
    const start = this.at;
    let value = 0;
    while (this.at - start < maxDigits && bytes[this.at] >= ZERO && bytes[this.at] <= ZERO + 9)
      value = 10 * value + bytes[this.at++] - ZERO;
    if (this.at === start) this.at = Infinity;
    return value;
  }
}

export function* readPnm(bytes: Uint8Array, allowance: Allowance): Generator<Picture> {
  const reader = new PnmReader(bytes);
  for (let page = 1; reader.hasPicture(); page++) {
    const header = reader.header();
    checkPixels(header.width, header.height, allowance);
    allowance.takePages(1);
    const image = toImage(reader.pixels(header), header.width, header.height);
    const shortfall = reader.isPastEnd ? new FileException('the PNM file is cut off or damaged') : undefined;
    yield { image, page: page > 1 || reader.hasPicture() ? page : undefined, shortfall };
  }
}
