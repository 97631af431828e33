import { badArgument } from '@aztec-code/core/internal';

/** A number of pixels, or a length with its unit, such as `'30mm'`. */
export type Length = number | `${number}${'mm' | 'cm' | 'in' | 'pt' | 'px'}` | (string & {});

export interface Measure {
  value: number;
  unit: string;
  /** CSS and SVG have 96 pixels to the inch. */
  inches: number;
}

const PER_INCH: Record<string, number> = { mm: 25.4, cm: 2.54, in: 1, pt: 72, px: 96 };

/** The length that a string spells, or undefined for anything but a string. */
export function parseLength(name: string, length: unknown): Measure | undefined {
  if (typeof length !== 'string') return undefined;
  const [, digits, unit] = /^(\d*\.?\d+) ?(mm|cm|in|pt|px)$/.exec(length.trim().toLowerCase()) ?? [];
  const value = Number(digits);
  if (value > 0 && value < 1e6) return { value, unit, inches: value / PER_INCH[unit] };
  throw badArgument(name, 'a whole number of pixels, or a length in mm, cm, in, pt or px, such as "30mm"', length);
}

/** A length in whole pixels, which must be from `least` to `most`. */
export function toPixels(
  name: string,
  { value, unit, inches }: Measure,
  dpi: number | undefined,
  least: number,
  most: number,
): number {
  if (unit !== 'px' && dpi === undefined) throw badArgument('dpi', `given to turn ${value}${unit} into pixels`, dpi);
  const pixels = Math.round(unit === 'px' ? value : inches * (dpi as number));
  if (pixels >= least && pixels <= most) return pixels;
  throw badArgument(name, `from ${least} to ${most} pixels${unit === 'px' ? '' : ` at ${dpi} dpi`}`, `${value}${unit}`);
}
