import { CELL, type Level } from './level.js';

/** The first, cheap measures of a window, from the sums that the levels hold. Each lies between -1 and 1. */

export const COARSE_FEATURES = 16;
/** The cells that are measured around a window, as pairs of steps across and down. */
const AROUND = /* @__PURE__ */ Int8Array.from(
  /* @__PURE__ */ [2, 0, 2, 2, 3, 1, 3, -1, 4, 0].flatMap((x, i, steps) => {
    const y = steps[i + 1];
    return i & 1 ? [] : [x, y, -y, x, -x, -y, y, -x];
  }),
);

/** How much more `a` is than `b`. It serves as a ratio's logarithm, but is bounded, and the same in every engine. */
export function excess(a: number, b: number): number {
  return (a - b) / (a + b + 1);
}

function bothWays(packed: number): number {
  return (packed & 0xffff) + (packed >> 16);
}

function within(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The window's own cells. */
function measureCells({ straight, diagonal, windows, columns }: Level, at: number, out: Float64Array): void {
  const energy = bothWays(windows[at]);
  let least = energy;
  let slanted = 0;
  for (let start = at - columns; start <= at + columns; start += columns) {
    for (let cell = start - 1; cell <= start + 1; cell++) {
      least = Math.min(least, bothWays(straight[cell]));
      slanted += diagonal[cell];
    }
  }
  out[0] = excess(energy, 3000);
  out[1] = Math.abs(excess(windows[at] & 0xffff, windows[at] >> 16));
  out[2] = excess(3 * slanted, energy);
  out[3] = excess(18 * least, energy);
}

/**
 * Every second cell around the window. Around a part of a symbol there is more of it, or paper and print, which are
 * lighter in step with being calmer. Leaves and stones keep no such rule.
 */
function measureAround(level: Level, column: number, row: number, energy: number, out: Float64Array): void {
  const { straight, columns, rows } = level;
  const { grey } = level.means;
  let busy = 0;
  let light = 0;
  let busySquares = 0;
  let lightSquares = 0;
  let products = 0;
  let calmest = energy;
  let own = 0;
  for (let y = row - 1; y <= row + 1; y++) for (let x = column - 1; x <= column + 1; x++) own += grey[y * columns + x];
  for (let i = 0; i < AROUND.length; i += 2) {
    const x = within(column + AROUND[i], 0, columns - 1);
    const y = within(row + AROUND[i + 1], 0, rows - 1);
    const cell = bothWays(straight[y * columns + x]);
    const step = 9 * grey[y * columns + x] - own;
    busy += cell;
    light += step;
    busySquares += cell * cell;
    lightSquares += step * step;
    products += cell * step;
    calmest = Math.min(calmest, cell);
  }
  const count = AROUND.length / 2;
  const busySpread = Math.sqrt(count * busySquares - busy * busy) / count + 1;
  const lightSpread = Math.sqrt(count * lightSquares - light * light) / count + 1;
  out[4] = excess((12 * busy) / count, energy);
  out[5] = excess(25 * busySpread, energy);
  out[6] = excess(40 * calmest, energy);
  out[7] = light / (Math.abs(light) + (count * energy) / 15 + 1);
  out[8] = excess(15 * lightSpread, energy);
  out[9] = (count * products - busy * light) / (count * count * busySpread * lightSpread);
}

/** How much busier the nearest 2×2 cells of the next level are. White noise has half the contrast there, and most things no less. */
export function coarserExcess(level: Level, at: number): number {
  const column = at % level.columns;
  const row = Math.floor(at / level.columns);
  const { straight, columns, rows } = level.coarser as Level;
  let packed = 0;
  for (let i = 0; i < 4; i++) {
    const y = within(((row - 1) >> 1) + (i >> 1), 0, rows - 1);
    packed += straight[y * columns + within(((column - 1) >> 1) + (i & 1), 0, columns - 1)];
  }
  return excess(3 * bothWays(packed), bothWays(level.windows[at]));
}

/** The grey levels of a quarter of the window's pixels. A symbol has as much dark as light, and print has not. */
function measureLevels({ plane }: Level, column: number, row: number, energy: number, out: Float64Array): void {
  const { grey, width } = plane;
  const corner = CELL * ((row - 1) * width + column - 1);
  let sum = 0;
  let squares = 0;
  let cubes = 0;
  for (let y = 0; y < 3 * CELL; y += 2) {
    for (let at = corner + y * width + ((y >> 1) & 1), end = at + 3 * CELL; at < end; at += 2) {
      const level = grey[at];
      sum += level;
      squares += level * level;
      cubes += level * level * level;
    }
  }
  const mean = sum / 36;
  const variance = squares / 36 - mean * mean + 1;
  const deviation = Math.sqrt(variance);
  const skew = (cubes / 36 - mean * (3 * variance - 3 + mean * mean)) / (variance * deviation);
  out[10] = excess(mean, 100);
  out[11] = excess(deviation, 25);
  out[12] = excess(100 * deviation, energy);
  out[13] = skew / (1 + Math.abs(skew));
}

/** Writes the measures of the window around a cell to the start of `out`. */
export function coarseFeatures(level: Level, at: number, out: Float64Array): void {
  const column = at % level.columns;
  const row = Math.floor(at / level.columns);
  const energy = bothWays(level.windows[at]);
  measureCells(level, at, out);
  measureAround(level, column, row, energy, out);
  measureLevels(level, column, row, energy, out);
  out[14] = coarserExcess(level, at);
  // The finest level must also catch modules of half its pixels, and coarser ones have had their noise averaged out.
  out[15] = 1 / level.finer.scale;
}
