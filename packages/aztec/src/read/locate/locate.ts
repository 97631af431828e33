import { type Covered, SAME_SIZE } from '../common/candidate.js';
import { lazily } from '../common/scratch.js';
import { contains, type Plane } from '../pixels/plane.js';
import { coarseFeatures, coarserExcess } from './coarse-features.js';
import { ALL_FEATURES, fineFeatures } from './fine-features.js';
import { CELL, Level } from './level.js';
import { Network } from './network.js';
import { inEitherPolarity } from './polarity.js';
import { type Region, toRegion, type Window } from './region.js';
import { COARSE_WEIGHTS, FINE_WEIGHTS } from './weights.js';

export interface Networks {
  coarse: Network;
  fine: Network;
}

/** The window around one cell of a level. */
interface Place {
  level: Level;
  at: number;
}

/** A place with the coarse network's score. */
interface Seed extends Place {
  score: number;
}

type Seen = Place & Window;

/** A region grows by steps of this many cells, into windows with the least score, or a little less around a weak seed. */
const STRIDE = 2;
const MAX_DROP = 7;
const GROWTH_SLACK = 2.5;
/** On a sheet, a region keeps within this much of its seed's score, or the print between the labels would join them all. */
const SHEET_DROP = 3;
/** It reaches this many cells past the centres of its windows. */
const REACH = 2.5;
/** It has at most this many windows at the least score, and twice as many for each point more, until any symbol fits. */
const LEAST_WINDOWS = 16;
const MAX_DOUBLINGS = 7;
/**
 * A picture gets about this many looks at seeds that are no symbol for each megapixel, and two more for each that may be.
 * It gets as many again for each symbol or other code that is found, since every label of a sheet has its own false seeds.
 */
const LOOKS = 18;
/** Seeds are looked at and ranked so many at a time, so that a search which is over leaves the rest. */
const BATCH = 1000;
/** A small symbol may score best at too coarse a level, so a seed with modules this much finer gets a region of its own. */
const MUCH_FINER = 1.8;
/** A window whose cells are half as busy again at the next level is left to that level. It spares a quarter of a photo's seeds. */
export const MAX_COARSER_EXCESS = 1 / 3;
/** A picture with fewer seeds has fewer chances of a false region, so its scores are raised. */
const FEW_SEEDS = 200;

const measures = /* @__PURE__ */ new Float64Array(ALL_FEATURES);
const trained = /* @__PURE__ */ lazily(
  (): Networks => ({ coarse: new Network(COARSE_WEIGHTS), fine: new Network(FINE_WEIGHTS) }),
);

const byScore = (a: Seed, b: Seed): number => b.score - a.score;

function holds(region: Region, { x, y, moduleSize }: Window): boolean {
  const isLike = moduleSize < SAME_SIZE * region.moduleSize && region.moduleSize < MUCH_FINER * moduleSize;
  return isLike && contains(region, x, y);
}

/** Finds what looks like a symbol in one picture. */
export class Locator {
  /** What is added to every score. */
  prior = 0;

  readonly #plane: Plane;
  readonly #isCovered: Covered;
  readonly #networks: Networks;

  /** @param isCovered Whether a place needs no more search. */
  constructor(plane: Plane, isCovered: Covered, networks: Networks = trained()) {
    this.#plane = plane;
    this.#isCovered = isCovered;
    this.#networks = networks;
  }

  /**
   * The regions that reach `minScore`, the best first. Each is grown only when it is asked for, and from what is not
   * covered by then. So what is left of one in which a symbol was read makes new ones.
   * @param promise What the symbols read by now add to a score. Over 1, the picture is a sheet.
   */
  *regions(minScore: number, promise: () => number): Generator<Region> {
    const patience = 1.5 + (this.#plane.width * this.#plane.height) / 1e6;
    let looks = LOOKS * patience;
    const fruitless: Region[] = [];
    const waiting = this.#seeds(minScore);
    while (waiting.length > 0 && looks >= 0) {
      const seeds: Seen[] = [];
      while (waiting.length > 0 && looks >= 0 && seeds.length < BATCH) {
        const { level, at } = waiting.pop() as Seed;
        const seed = this.#lookAt(level, at);
        if (!seed) continue;
        seeds.push(seed);
        looks += seed.score > 0 ? 2 : -1;
      }
      for (const seed of seeds.sort(byScore)) {
        const excess = seed.score + promise() - minScore;
        const isCovered = (): boolean => this.#isCovered(seed.x, seed.y, seed.level.plane.scale);
        if (excess < 0 || fruitless.length >= patience * 2 ** excess) break;
        if (isCovered() || fruitless.some((region) => holds(region, seed))) continue;
        const least =
          promise() > 1
            ? seed.score - SHEET_DROP
            : Math.min(minScore, Math.max(minScore - GROWTH_SLACK, seed.score - MAX_DROP));
        const region = this.#grow(seed, least, LEAST_WINDOWS * 2 ** Math.min(MAX_DOUBLINGS, excess));
        yield region;
        if (isCovered()) looks += LOOKS;
        else fruitless.push(region);
      }
    }
  }

  /** The windows that the coarse network passes, the likeliest last. */
  #seeds(minScore: number): Seed[] {
    const seeds: Seed[] = [];
    let count = 0;
    for (let level = new Level(this.#plane); level.coarser; level = level.coarser) {
      for (const at of level.seeds()) {
        count++;
        if (coarserExcess(level, at) > MAX_COARSER_EXCESS) continue;
        coarseFeatures(level, at, measures);
        const score = inEitherPolarity(this.#networks.coarse, measures)[0];
        seeds.push({ level, at, score });
      }
    }
    this.prior = Math.max(0, Math.log2(FEW_SEEDS / count));
    return seeds
      .filter(({ score }) => score + this.prior >= minScore / 3 - 1)
      .sort(byScore)
      .reverse();
  }

  /** Null if the window is covered. */
  #lookAt(level: Level, at: number): Seen | null {
    const { x, y } = level.centreOf(at);
    if (this.#isCovered(x, y, level.plane.scale)) return null;
    coarseFeatures(level, at, measures);
    fineFeatures(level, at, measures);
    const verdict = inEitherPolarity(this.#networks.fine, measures);
    const moduleSize = level.finer.scale * 2 ** verdict[1];
    return { level, at, x, y, score: verdict[0] + this.prior, moduleSize, blur: verdict[2] };
  }

  /** Takes in up to `most` windows that score at least `least`. */
  #grow(seed: Seen, least: number, most: number): Region {
    const { level } = seed;
    const windows: Window[] = [];
    const queue = new Set([seed.at]);
    for (const at of queue) {
      const window = at === seed.at ? seed : this.#lookAt(level, at);
      if (!window || window.score < least) continue;
      if (windows.push(window) >= most) break;
      const column = at % level.columns;
      const row = Math.floor(at / level.columns);
      for (const step of [-STRIDE, STRIDE]) {
        if (level.hasWindow(column + step, row)) queue.add(at + step);
        if (level.hasWindow(column, row + step)) queue.add(at + step * level.columns);
      }
    }
    return toRegion(windows, seed.score, REACH * CELL * level.plane.scale);
  }
}
