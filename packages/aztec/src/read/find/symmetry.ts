import { contains } from '../common/box.js';
import { type Candidate, type Covered, keep } from '../common/candidate.js';
import { fitBlurredEye } from '../eye/blurred-eye.js';
import { Perspective } from '../geometry/perspective.js';
import { boxMean, gridBuffers } from '../grid/modules.js';
import { grown, type Region } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';
import type { Finder } from './finder.js';

/**
 * Finds eyes under heavy blur, which may fade their rings or swap their colours. What no blur changes is that an eye
 * looks the same upside down. Blank paper does too, so a place scores by the texture around it over its unlikeness.
 */

/** Sharper regions, in modules, have no blurred eye. */
const MIN_BLUR = 0.33;
/** Heavy blur leaves only runs of modules to be seen, so the locator takes them for this much larger than they are. */
export const BLURRED_EXCESS = 1.05;
/** An eye lies this many modules inside its region, or in the middle quarter of a small one. */
const INSET = 7;
/** A region is sampled this often per module, in squares of up to so many samples from the middle, and so many each way. */
const DENSITY = 3.1;
const MAX_REACH = 62;
const MAX_SQUARES = 2;
/** In samples, the radii of: the disc that is turned, what detail stands out from, the light, and the texture. */
const RADIUS = 14;
const DETAIL_RADIUS = 4;
const LIGHT_RADIUS = 8;
const TEXTURE_RADIUS = 20;
/** An eye is as much dark as light, so a place that is lighter or darker than the print counts as unlike, by this share. */
const UNEVEN_SHARE = 0.04;
/** A place is dropped as soon as it falls short of this score by more than so many pairs of samples may add. */
const MIN_SCORE = 1.5;
const HEAD_START = 10;
const PLACES = 8;
const SEARCH_COST = 100_000;
/** A blurred symbol cannot be read with less work, and a model of blur would overdraw it many times before it stopped. */
const MIN_SYMBOL_WORK = 4e5;

const buffers = /* @__PURE__ */ gridBuffers(3);

/** Samples a square. For each sample, it returns how much lighter it lies than the print, its detail and the texture. */
function measureSquare(plane: Plane, map: Perspective, side: number): Float32Array[] {
  const [light, detail, texture] = buffers();
  sampleSquare(plane, map, side, light);
  boxMean(light, side, DETAIL_RADIUS, detail);
  let sum = 0;
  let weight = 1e-3;
  for (let at = 0; at < side * side; at++) {
    detail[at] = light[at] - detail[at];
    texture[at] = detail[at] ** 2;
    sum += texture[at] * light[at];
    weight += texture[at];
  }
  for (let at = 0; at < side * side; at++) light[at] -= sum / weight;
  boxMean(light, side, LIGHT_RADIUS, light);
  boxMean(texture, side, TEXTURE_RADIUS, texture);
  return buffers();
}

/** The steps from a sample to every second one in half of the disc around it. */
function halfDisc(side: number): number[] {
  const steps: number[] = [];
  for (let v = 1; v < RADIUS; v += 2)
    for (let u = 1 - RADIUS; u < RADIUS; u += 2) if (u * u + v * v <= RADIUS * RADIUS) steps.push(v * side + u);
  return steps;
}

/** The mean squared difference between the pairs of samples around one. It is infinite once it is sure to be over `allowed`. */
function unlikeness(detail: Float32Array, at: number, steps: number[], allowed: number): number {
  let sum = 0;
  for (let pair = 0; pair < steps.length; pair++) {
    if (sum >= allowed * (pair + HEAD_START)) return Infinity;
    const step = detail[at + steps[pair]] - detail[at - steps[pair]];
    sum += step * step;
  }
  return sum / steps.length;
}

/** The places in a region that look most the same upside down, best first. */
export function symmetricPlaces(source: Plane, region: Region, isCovered: Covered): Candidate[] {
  const box = grown(region, -Math.min(INSET * region.moduleSize, region.width / 2.6, region.height / 2.6));
  const moduleSize = region.moduleSize / BLURRED_EXCESS;
  const step = moduleSize / DENSITY;
  const reach = Math.min(MAX_REACH, Math.ceil(Math.max(box.width, box.height) / step / 2));
  const span = 2 * reach + 1;
  const side = span + 2 * RADIUS;
  const steps = halfDisc(side);
  const best: Candidate[] = [];

  const searchSquare = (map: Perspective): void => {
    const [light, detail, texture] = measureSquare(source.reducedFor(step, 1.2), map, side);
    for (let v = -reach; v <= reach; v++) {
      for (let u = -reach, at = ((side * side) >> 1) + v * side + u; u <= reach; u++, at++) {
        const uneven = 1 + UNEVEN_SHARE * light[at] ** 2;
        const score = texture[at] / (uneven + unlikeness(detail, at, steps, texture[at] / MIN_SCORE - uneven));
        if (score === 0) continue;
        const x = map.x(u, v);
        const y = map.y(u, v);
        if (contains(box, x, y) && !isCovered(x, y, moduleSize)) keep(best, { x, y, moduleSize, score }, PLACES);
      }
    }
  };
  const middles = (from: number, length: number): number[] => {
    const count = Math.min(MAX_SQUARES, Math.ceil(length / step / span));
    return Array.from({ length: count }, (_, i) => from + length / 2 + (i - (count - 1) / 2) * span * step);
  };
  for (const y of middles(box.top, box.height))
    for (const x of middles(box.left, box.width)) searchSquare(new Perspective(step, 0, x, 0, step, y));
  return best;
}

export const blurredEyes: Finder = {
  find({ plane, region, isCovered, budget, symbolWork }) {
    if (region.blur < MIN_BLUR || symbolWork < MIN_SYMBOL_WORK) return [];
    budget.spend(SEARCH_COST);
    return symmetricPlaces(plane, region, isCovered).map((candidate) => [candidate, plane]);
  },
  fit: fitBlurredEye,
};
