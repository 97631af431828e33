import { coarseFeatures } from '../../packages/aztec/src/read/locate/coarse-features.js';
import { ALL_FEATURES, fineFeatures } from '../../packages/aztec/src/read/locate/fine-features.js';
import { CELL, Level } from '../../packages/aztec/src/read/locate/level.js';
import { Plane } from '../../packages/aztec/src/read/pixels/plane.js';
import type { Random } from '../scenes/random.js';
import type { Picture, Truth } from './picture.js';

/** The measures of one window. */
export interface Sample {
  inputs: Float32Array;
  /** The locator starts from it. Other windows are met only as a region grows. */
  isSeed: boolean;
  /** The logarithm, to base 2, of a module's side in the pixels that the fine network sees, if that is known. */
  size?: number;
  blur?: number;
}

export interface Samples {
  /** The windows of each symbol, of which one is enough to find it. */
  symbols: Sample[][];
  others: Sample[];
}

/** A window must answer to modules of these many of the fine network's pixels, and must not beyond the wider range. */
const SIZES = [1, 3.8];
const DOUBTFUL_SIZES = [0.55, 6.5];
/** It shows a symbol with this share of itself, or of a smaller symbol, and none with under a third as much. */
const MIN_COVER = 0.66;
/** A QR code has from 21 modules each way, and in photos seldom over this many. */
const QR_MODULES = [21, 60];
/** What is kept of a picture: seeds on no symbol, with a third as many other windows, and other windows on each symbol. */
const MAX_SEEDS = { photo: 1500, rendered: 250, scene: 25 };
const SYMBOL_WINDOWS = 10;

/** The share of a window that a symbol fills, of as much as it could. */
function coverOf(truth: Truth, x: number, y: number, side: number): number {
  let count = 0;
  for (let i = 0; i < 25; i++)
    count += Number(truth.contains(x + (side * ((i % 5) - 2)) / 5, y + (side * (Math.floor(i / 5) - 2)) / 5));
  return count / 25 / Math.min(1, (truth.side / side) ** 2);
}

interface Verdict {
  /** The symbol that the window shows, `null` for none, or `undefined` if either answer will do. */
  truth: Truth | null | undefined;
  size?: number;
}

function judge({ truths }: Picture, level: Level, at: number): Verdict {
  const { x, y } = level.centreOf(at);
  const pixel = level.finer.scale;
  for (const truth of truths) {
    const cover = coverOf(truth, x, y, 6 * CELL * pixel);
    if (cover < MIN_COVER / 3) continue;
    if (!truth.moduleSizeAt) {
      const [most, least] = QR_MODULES.map((modules) => truth.side / modules / pixel);
      return { truth: cover >= MIN_COVER && most >= 1.5 * SIZES[0] && least <= SIZES[1] / 2 ? truth : undefined };
    }
    const size = truth.moduleSizeAt(x, y) / pixel;
    if (size < DOUBTFUL_SIZES[0] || size > DOUBTFUL_SIZES[1]) return { truth: null };
    const fits = cover >= MIN_COVER && size >= 0.99 * SIZES[0] && size <= SIZES[1];
    return { truth: fits ? truth : undefined, size: Math.log2(size) };
  }
  return { truth: null };
}

function some<T>(items: T[], count: number, random: Random): T[] {
  return items.filter(() => random.range() * items.length < count);
}

export function addSamples(picture: Picture, { symbols, others }: Samples, random: Random): void {
  const { truths, kind } = picture;
  const windows: (Verdict & { level: Level; at: number; isSeed: boolean })[] = [];
  const hasScene = truths.some(({ moduleSizeAt }) => moduleSizeAt);
  for (
    let level = new Level(new Plane(picture.data, picture.width, picture.height));
    level.coarser;
    level = level.coarser
  ) {
    const { columns, rows } = level;
    const seeds = new Set(level.seeds());
    const drawn = Array.from({ length: Math.min(hasScene ? 150 : seeds.size, columns * rows) }, () =>
      random.integer(0, columns * rows - 1),
    );
    for (const at of new Set([...seeds, ...drawn]))
      if (level.hasWindow(at % columns, Math.floor(at / columns)))
        windows.push({ ...judge(picture, level, at), level, at, isSeed: seeds.has(at) });
  }
  const measures = new Float64Array(ALL_FEATURES);
  const take = (truth: Truth | null, isSeed: boolean, count: number): Sample[] =>
    some(
      windows.filter((window) => window.truth === truth && window.isSeed === isSeed),
      count,
      random,
    ).map(({ level, at, size }) => {
      coarseFeatures(level, at, measures);
      fineFeatures(level, at, measures);
      return { inputs: Float32Array.from(measures), isSeed, size, blur: truth?.blur };
    });
  for (const truth of truths) {
    const samples = [...take(truth, true, 3 * SYMBOL_WINDOWS), ...take(truth, false, SYMBOL_WINDOWS)];
    if (samples.length > 0) symbols.push(samples);
  }
  const most = hasScene ? MAX_SEEDS.scene : kind.startsWith('rendered') ? MAX_SEEDS.rendered : MAX_SEEDS.photo;
  others.push(...take(null, true, most), ...take(null, false, most / 3));
}
