import { badArgument } from '@aztec-code/core/internal';
import { FileException } from '../../errors.js';

/** Bounds on one file, checked from its header before its pixels are allocated. */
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
  throw new FileException(
    `${width}×${height} pixels is over the limit of ${maxMegapixels} megapixels (--max-megapixels raises it)`,
  );
}

export function checkPages(pages: number, { maxPages }: Limits): void {
  if (pages > maxPages)
    throw new FileException(`${pages} pages is over the limit of ${maxPages} (--max-pages raises it)`);
}

export function tooLarge({ maxMegabytes }: Limits): FileException {
  return new FileException(`the file is over the limit of ${maxMegabytes} MB (--max-megabytes raises it)`);
}
