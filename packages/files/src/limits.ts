import { badArgument } from '@aztec-code/core/internal';
import { FileException } from './errors.js';

/** Bounds on one file together with the files in it, checked from its header before its pixels are allocated. */
export interface Limits {
  /** The most millions of pixels that one picture or page may have. The default is 200. */
  maxMegapixels: number;
  /** The most megabytes that the file may have, with all that is inflated from it. The default is 256. */
  maxMegabytes: number;
  /** The most pages, pictures and passes that the file may have. The default is 500. */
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

const UNITS: Record<keyof Limits, string> = { maxMegapixels: ' megapixels', maxMegabytes: ' MB', maxPages: '' };

/** The error for something that is past a limit. The command turns the words "the option …" into its flag. */
export function overLimit(what: string, name: keyof Limits, limits: Limits): FileException {
  return new FileException(
    `${what} is over the limit of ${limits[name]}${UNITS[name]} (the option ${name} raises it)`,
    {
      reason: 'too-large',
    },
  );
}

export function checkPixels(width: number, height: number, limits: Limits): void {
  if (width * height > 1e6 * limits.maxMegapixels)
    throw overLimit(`${width}×${height} pixels`, 'maxMegapixels', limits);
}

/** What is left out of an animation with this many frames, if anything. */
export function pastPageLimit(frames: number, limits: Limits): FileException | undefined {
  return frames > limits.maxPages ? overLimit(`${frames} frames`, 'maxPages', limits) : undefined;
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
    if (this.pages + count > this.maxPages) throw overLimit(`${this.pages + count} pages`, 'maxPages', this);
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
    else if (packed === undefined) throw overLimit('the file', 'maxMegabytes', this);
    else
      throw new FileException(
        `the file inflates to over ${Math.floor((this.bytes + this.roomFor(packed)) / MEGABYTE)} MB, which is the limit for its size (the option maxMegabytes raises it)`,
        { reason: 'too-large' },
      );
  }
}
