import { badArgument } from '@aztec-code/core/internal';
import { LimitException } from '../../errors.js';

/** Bounds on one file together with the files in it, checked from its header before its pixels are allocated. */
export interface Limits {
  /** Per image or page. Default 200. */
  maxMegapixels: number;
  /** Default 256. */
  maxMegabytes: number;
  /** Default 500. */
  maxPages: number;
}

export const DEFAULT_LIMITS: Limits = { maxMegapixels: 200, maxMegabytes: 256, maxPages: 500 };
export const MEGABYTE = 1024 * 1024;

export function toLimits(options: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = options[name] ?? limits[name];
    if (typeof value !== 'number' || !(value > 0)) throw badArgument(name, 'a number above 0', value);
    limits[name] = value;
  }
  return limits;
}

export function checkPixels(width: number, height: number, { maxMegapixels }: Limits): void {
  if (width * height <= 1e6 * maxMegapixels) return;
  throw new LimitException(
    `${width}×${height} pixels is over the limit of ${maxMegapixels} megapixels (--max-megapixels raises it)`,
  );
}

export function tooLarge({ maxMegabytes }: Limits): LimitException {
  return new LimitException(`the file is over the limit of ${maxMegabytes} MB (--max-megabytes raises it)`);
}

/** No real file inflates to over this many times its packed size, and also to over this share of the limit. */
const MAX_INFLATION = 200;
const FREE_SHARE = 1 / 8;

/** The limits of one file, and what it and the files in it have taken of them. */
export class Allowance implements Limits {
  readonly maxMegapixels: number;
  readonly maxMegabytes: number;
  readonly maxPages: number;
  pages = 0;
  private bytes = 0;

  constructor(limits: Limits) {
    ({ maxMegapixels: this.maxMegapixels, maxMegabytes: this.maxMegabytes, maxPages: this.maxPages } = limits);
  }

  /** Refuses if so many more pages would be too many. */
  checkPages(count: number): void {
    if (this.pages + count > this.maxPages)
      throw new LimitException(
        `${this.pages + count} pages is over the limit of ${this.maxPages} (--max-pages raises it)`,
      );
  }

  takePages(count: number): void {
    this.checkPages(count);
    this.pages += count;
  }

  /** The most bytes that may still be inflated from so many. */
  roomFor(packed: number): number {
    const limit = this.maxMegabytes * MEGABYTE;
    return Math.floor(Math.min(limit - this.bytes, Math.max(FREE_SHARE * limit, MAX_INFLATION * packed)));
  }

  /** @param packed The size that they are inflated from, if they are. */
  takeBytes(count: number, packed?: number): void {
    if (count <= this.roomFor(packed ?? count)) this.bytes += count;
    else if (packed === undefined) throw tooLarge(this);
    else
      throw new LimitException(
        `the file inflates to over ${Math.floor((this.bytes + this.roomFor(packed)) / MEGABYTE)} MB, which is the limit for its size (--max-megabytes raises it)`,
      );
  }
}
