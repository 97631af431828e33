import { contains } from '../common/box.js';
import { type Covered, MIN_SIDE } from '../common/candidate.js';
import { lazily } from '../common/scratch.js';
import { SpatialIndex } from '../common/spatial-index.js';
import type { Plane } from '../pixels/plane.js';
import { coarseFeatures, coarserExcess } from './coarse-features.js';
import { ALL_FEATURES, fineFeatures } from './fine-features.js';
import { CELL, Level } from './level.js';
import { Network } from './network.js';
import { asRegion, type Region, toRegion, type Window } from './region.js';
import { COARSE_WEIGHTS, FINE_WEIGHTS } from './weights.js';

export interface Networks {
  coarse: Network;
  fine: Network;
}

/** What the search has found by now. */
export interface Progress {
  /** How many symbols have been read. */
  readonly reads: number;
  /** How many times a barcode of another kind has been told. */
  readonly otherCodes: number;
  isCovered: Covered;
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
 * Within a region that gave nothing, a seed gets a region of its own if its modules differ by this factor. A small symbol
 * may score best at too coarse a level, and the specks of a page may pass for fine modules all around a larger one.
 */
const OTHER_SIZE = 1.8;
/** A window whose cells are half as busy again at the next level is left to that level. It spares a quarter of a photo's seeds. */
export const MAX_COARSER_EXCESS = 1 / 3;
/** A picture with fewer seeds has fewer chances of a false region, so its scores are raised. */
const FEW_SEEDS = 200;

/** What has been found changes a score by up to this many points, and other barcodes count from this many on. */
const MAX_BONUS = 3;
const FEW_OTHER_CODES = 4;
/** A picture of this many pixels scores 0 as a region by itself, and one point more for each halving. */
const FILLED_PIXELS = 40_000;

const measures = /* @__PURE__ */ new Float64Array(ALL_FEATURES);
const trained = /* @__PURE__ */ lazily(
  (): Networks => ({ coarse: new Network(COARSE_WEIGHTS), fine: new Network(FINE_WEIGHTS) }),
);

/**
 * Hard symbols come in sheets, and so do other barcodes. Each doubling of the symbols that were read in regions makes
 * the next region likelier by a point, and each doubling of the other barcodes less likely by one.
 */
function bonusFor(reads: number, otherCodes: number): number {
  const bonus = Math.log2(Math.max(1, reads) / Math.max(1, otherCodes / FEW_OTHER_CODES));
  return Math.max(-MAX_BONUS, Math.min(MAX_BONUS, bonus));
}

function holds(region: Region, { x, y, moduleSize }: Window): boolean {
  const isLike = moduleSize < OTHER_SIZE * region.moduleSize && region.moduleSize < OTHER_SIZE * moduleSize;
  return isLike && contains(region, x, y);
}

/** Finds what looks like a symbol in one picture. */
export class Locator {
  /** What is added to every score. */
  prior = 0;

  /** The windows that have been scored, for each level by their cells. */
  private readonly scored = new Map<Level, Map<number, Seen>>();

  constructor(
    private readonly plane: Plane,
    private readonly progress: Progress,
    private readonly networks: Networks = trained(),
  ) {}

  /**
   * The regions that reach `minScore`, the best first. Each is grown only when it is asked for, and from what is not
   * covered by then. So what is left of one in which a symbol was read makes new ones.
   */
  *regions(minScore: number): Generator<Region> {
    const { progress } = this;
    const readsBefore = progress.reads;
    const fruitless = new SpatialIndex<Region>(this.plane);
    const seeds = this.seeds(minScore).map(({ level, at }) => this.score(level, at));
    for (const seed of seeds.sort((a, b) => b.score - a.score)) {
      const bonus = bonusFor(progress.reads - readsBefore, progress.otherCodes);
      if (seed.score + bonus < minScore) break;
      if (this.isInGutter(seed) || fruitless.at(seed.x, seed.y).some((region) => holds(region, seed))) continue;
      // A region may have held a neighbour of the seed's symbol, so the seed is grown again after each read.
      for (let reads = -1; reads < progress.reads && !this.isCovered(seed); ) {
        reads = progress.reads;
        const region = { ...this.grow(seed, minScore, bonus), score: seed.score + bonus };
        yield region;
        if (progress.reads === reads && !this.isCovered(seed)) fruitless.add(region, region);
      }
    }
    yield* this.wholePicture(minScore);
  }

  /** A symbol that fills a small picture has no surroundings to stand out from, so that is a region for each size of module. */
  private *wholePicture(minScore: number): Generator<Region> {
    const { width, height } = this.plane;
    const score = Math.log2(FILLED_PIXELS / (width * height));
    const largest = (1.5 * Math.min(width, height)) / MIN_SIDE;
    for (let size = Math.SQRT2; size < largest && score >= minScore && this.progress.reads === 0; size *= 2)
      yield asRegion(this.plane, size, score);
  }

  private isCovered({ level, at }: Place): boolean {
    const { x, y } = level.centreOf(at);
    return this.progress.isCovered(x, y, level.plane.scale);
  }

  /** Whether all four corners of a window are covered. One in the gutter of a sheet owes its score to the labels there. */
  private isInGutter({ level, at }: Place): boolean {
    const corners = [-1, 1].flatMap((side) => [at + side - level.columns, at + side + level.columns]);
    return corners.every((corner) => this.isCovered({ level, at: corner }));
  }

  /** The windows that the coarse network passes. */
  private seeds(minScore: number): Seed[] {
    const seeds: Seed[] = [];
    let count = 0;
    for (let level = new Level(this.plane); level.coarser; level = level.coarser) {
      this.scored.set(level, new Map());
      for (const at of level.seeds()) {
        count++;
        if (coarserExcess(level, at) > MAX_COARSER_EXCESS || this.isCovered({ level, at })) continue;
        coarseFeatures(level, at, measures);
        seeds.push({ level, at, score: this.networks.coarse.run(measures)[0] });
      }
    }
    this.prior = Math.max(0, Math.log2(FEW_SEEDS / count));
    return seeds.filter(({ score }) => score + this.prior >= minScore / 3 - 1);
  }

  /** What the fine network makes of a window. */
  private score(level: Level, at: number): Seen {
    const scored = this.scored.get(level) as Map<number, Seen>;
    const known = scored.get(at);
    if (known) return known;
    coarseFeatures(level, at, measures);
    fineFeatures(level, at, measures);
    const verdict = this.networks.fine.run(measures);
    const { x, y } = level.centreOf(at);
    const moduleSize = level.finer.scale * 2 ** verdict[1];
    const window = { level, at, x, y, score: verdict[0] + this.prior, moduleSize, blur: verdict[2] };
    scored.set(at, window);
    return window;
  }

  /** Takes in the likely windows around a seed. */
  private grow(seed: Seen, minScore: number, bonus: number): Region {
    const { level } = seed;
    const most = LEAST_WINDOWS * 2 ** Math.min(MAX_DOUBLINGS, seed.score + bonus - minScore);
    const least =
      bonus > 1
        ? seed.score - SHEET_DROP
        : Math.min(minScore, Math.max(minScore - GROWTH_SLACK, seed.score - MAX_DROP));
    const windows: Window[] = [];
    const queue = new Set([seed.at]);
    for (const at of queue) {
      if (this.isCovered({ level, at })) continue;
      const window = this.score(level, at);
      if (window.score < least && window !== seed) continue;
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
