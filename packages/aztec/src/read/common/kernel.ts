import { lazily } from './scratch.js';

/**
 * A blur is the share of a module's ink that shows at each module around it. Lenses and shakes spread light evenly
 * both ways, so a kernel holds one tap for each pair of opposite offsets, in the order of `OFFSETS`. That also keeps a
 * kernel from standing in for a misplaced mesh.
 */
export type Kernel = Float64Array;

/** The taps of a blur, which reaches 2 modules, and of a filter that undoes one, which reaches 3. */
export const BLUR_TAPS = 13;
export const FILTER_TAPS = 25;

/** One of each pair of opposite offsets, as u and v, from the centre outward. */
export const OFFSETS: readonly (readonly [number, number])[] = /* @__PURE__ */ Array.from(
  { length: FILTER_TAPS },
  (_, i): [number, number] => [((i + 3) % 7) - 3, Math.floor((i + 3) / 7)],
).sort((a, b) => Math.max(Math.abs(a[0]), a[1]) - Math.max(Math.abs(b[0]), b[1]));

/** Autocorrelations are held as a square of this side, with lag 0 in the middle: the reach of two filters. */
export const LAG_SIDE = 13;

export function lagIndex(u: number, v: number): number {
  return (v + 6) * LAG_SIDE + u + 6;
}

/** How alike the levels of random modules are through the blur, at each lag. */
export function autocorrelate(kernel: Kernel, out: Float64Array): Float64Array {
  const centre = lagIndex(0, 0);
  out.fill(0);
  for (let i = 0; i < BLUR_TAPS; i++) {
    const first = OFFSETS[i][1] * LAG_SIDE + OFFSETS[i][0];
    for (let j = 0; j < BLUR_TAPS; j++) {
      const second = OFFSETS[j][1] * LAG_SIDE + OFFSETS[j][0];
      const product = kernel[i] * kernel[j] * (i === 0 ? 0.5 : 1) * (j === 0 ? 0.5 : 1);
      out[centre + first + second] += product;
      out[centre + first - second] += product;
      out[centre - first + second] += product;
      out[centre - first - second] += product;
    }
  }
  return out;
}

/** The kernel of a blur that spreads a point over these points, each of which is smeared over a module's width or so. */
export function kernelOf(points: Spread): Kernel {
  const cover = (distance: number): number => 1 / (1 + Math.exp(6 * (Math.abs(distance) - 0.5)));
  const kernel = Float64Array.from({ length: BLUR_TAPS }, (_, i) =>
    points.reduce((sum, [u, v]) => sum + cover(u - OFFSETS[i][0]) * cover(v - OFFSETS[i][1]), 0),
  );
  return normalize(kernel);
}

/** Scales the taps to add up to 1. */
export function normalize(kernel: Kernel): Kernel {
  const total = kernel.reduce((sum, tap) => sum + 2 * tap, -kernel[0]);
  return kernel.map((tap) => tap / total);
}

/** The points, in modules, over which a blur spreads one. */
export type Spread = number[][];

function disc(radius: number): Spread {
  // A sunflower's seeds cover a disc evenly.
  return Array.from({ length: 48 }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => radius * Math.sqrt((i + 0.5) / 48) * wave(2.4 * i)),
  );
}

function streak(length: number, angle: number): Spread {
  return Array.from({ length: 12 }, (_, i) =>
    [Math.cos(angle), Math.sin(angle)].map((unit) => unit * length * ((i - 5.5) / 12)),
  );
}

const STREAK_ANGLES = 12;

/** The blurs that a fit starts from: lenses out of focus, and shakes in every direction. Sizes are in modules. */
export const usualBlurs: () => Spread[] = /* @__PURE__ */ lazily(() => [
  ...[0.3, 0.7, 0.9, 1.05, 1.15, 1.25, 1.35, 1.5, 1.7].map(disc),
  ...[1.6, 2.2, 2.8, 3.4].flatMap((length) =>
    Array.from({ length: STREAK_ANGLES }, (_, i) => streak(length, (Math.PI * i) / STREAK_ANGLES)),
  ),
]);

/** All 5×5 taps, in rows. */
export function toSquare(kernel: Kernel): number[][] {
  const steps = [-2, -1, 0, 1, 2];
  const isAt =
    (u: number, v: number) =>
    (offset: readonly number[]): boolean =>
      (offset[0] === u && offset[1] === v) || (offset[0] === -u && offset[1] === -v);
  return steps.map((v) => steps.map((u) => kernel[OFFSETS.findIndex(isAt(u, v))]));
}
