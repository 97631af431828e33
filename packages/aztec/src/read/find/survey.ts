import type { Plane, Region } from '../pixels/plane.js';

/**
 * A glance at the image, which tells the finders where to spend their work. At the resolution where its modules are a
 * few pixels wide, a symbol changes more from place to place, in both directions, than what is around it. An even
 * texture, a table or a blank wall has no such patch.
 */

/** A part of the image that stands out, in its pixels, and the place in it that does so most. */
export interface Patch extends Region {
  x: number;
  y: number;
  /** The root mean square of the differences there, in grey levels. */
  contrast: number;
}

/** A cell has this many samples each way, 2 pixels of its level apart. Four cells make a window. */
const SAMPLES = 8;
const CELL = 2 * SAMPLES;
/** A window stands out if its contrast is this many times that of the image's calmer part, or as high as only crisp print's is. */
const STANDS_OUT = 1.5;
const CALM_SHARE = 0.7;
const CRISP = 75;
const MIN_CONTRAST = 7;
/** A block grows by a line that has this share of its contrast. What is around it must then have less. */
const HOLDS = 0.7;
const MAX_SURROUNDINGS = 0.7;
/** This many windows may stand out at each level of any image. */
const MIN_ROOM = 400;
/** A block of this many windows holds the middle of the largest symbol. */
const MAX_BLOCK = 24;
/** Lines are read in pieces of this many cells. */
const PIECE = 256;

const upper = /* @__PURE__ */ new Uint8Array(PIECE * SAMPLES + 1);
const lower = /* @__PURE__ */ new Uint8Array(PIECE * SAMPLES + 1);

/** Adds the squared differences along and between the two lines to `count` cells from `first` on. */
function addLines(across: Int32Array, down: Int32Array, first: number, count: number): void {
  for (let cell = 0, i = 0; cell < count; cell++) {
    let along = 0;
    let between = 0;
    for (const end = i + SAMPLES; i < end; i++) {
      const level = upper[i];
      along = (along + Math.imul(upper[i + 1] - level, upper[i + 1] - level)) | 0;
      between = (between + Math.imul(lower[i] - level, lower[i] - level)) | 0;
    }
    across[first + cell] += along;
    down[first + cell] += between;
  }
}

/** For each window, by its top left cell: the contrast in the direction that has less. */
function contrasts(plane: Plane, step: number, columns: number, rows: number): Uint8Array {
  const [across, down] = [new Int32Array(columns * rows), new Int32Array(columns * rows)];
  for (let line = 0; line < 2 * rows; line++) {
    const start = (line * SAMPLES + 2) * step * plane.stride;
    for (let column = 0; column < columns; column += PIECE) {
      const count = Math.min(PIECE, columns - column);
      plane.readLine(start + column * CELL * step, 2 * step, count * SAMPLES, upper);
      plane.readLine(start + column * CELL * step + 2 * step * plane.stride, 2 * step, count * SAMPLES, lower);
      upper[count * SAMPLES] = upper[count * SAMPLES - 1];
      addLines(across, down, (line >> 1) * columns + column, count);
    }
  }
  const windows = new Uint8Array(columns * rows);
  for (let row = 0; row < rows - 1; row++) {
    for (let at = row * columns, end = at + columns - 1; at < end; at++) {
      const along = across[at] + across[at + 1] + across[at + columns] + across[at + columns + 1];
      const between = down[at] + down[at + 1] + down[at + columns] + down[at + columns + 1];
      windows[at] = Math.sqrt(Math.min(along, between) / (8 * SAMPLES));
    }
  }
  return windows;
}

const GRAIN_PROBES = 32;
const probes = /* @__PURE__ */ new Uint16Array(GRAIN_PROBES);

/** The mean difference between pixels `2 * step` apart, in the calmer part of the image. */
export function grainOf(plane: Plane, step: number): number {
  const count = Math.min(32, Math.floor(plane.width / (2 * step)));
  for (let i = 0; i < GRAIN_PROBES; i++) {
    // Steps of the golden ratio spread evenly, whatever the size.
    const x = Math.floor(((i * 0.618034) % 1) * (plane.width - 2 * step * count));
    plane.readLine(Math.floor(((i + 0.5) * plane.height) / GRAIN_PROBES) * plane.stride + x, 2 * step, count, upper);
    probes[i] = 0;
    for (let at = 1; at < count; at++) probes[i] += Math.abs(upper[at] - upper[at - 1]);
  }
  return probes.sort()[GRAIN_PROBES >> 2] / count;
}

/** The contrast that this many windows reach. */
function reachedBy(histogram: Int32Array, count: number): number {
  let contrast = 255;
  for (let seen = histogram[255]; seen < count && contrast > 0; ) seen += histogram[--contrast];
  return contrast;
}

/**
 * Grows a block of windows from one for as long as their contrast holds, and marks it as taken.
 * Returns its first and last lines, or null if the texture goes on around it.
 */
function takeBlock(windows: Uint8Array, taken: Uint8Array, columns: number, seed: number): number[] | null {
  const rows = windows.length / columns;
  let [left, top] = [seed % columns, Math.floor(seed / columns)];
  let [right, bottom] = [left, top];
  let [total, count] = [windows[seed], 1];
  const sumOf = (start: number, step: number, length: number): number => {
    let sum = 0;
    for (let i = 0; i < length; i++) sum += windows[start + i * step];
    return sum;
  };
  const joins = (start: number, step: number, length: number): boolean => {
    const sum = sumOf(start, step, length);
    if (sum * count < HOLDS * total * length) return false;
    total += sum;
    count += length;
    return true;
  };
  for (let before = 0; count > before && Math.max(right - left, bottom - top) < MAX_BLOCK; ) {
    before = count;
    if (left > 0 && joins(top * columns + left - 1, columns, bottom - top + 1)) left--;
    if (right < columns - 2 && joins(top * columns + right + 1, columns, bottom - top + 1)) right++;
    if (top > 0 && joins((top - 1) * columns + left, 1, right - left + 1)) top--;
    if (bottom < rows - 2 && joins((bottom + 1) * columns + left, 1, right - left + 1)) bottom++;
  }
  for (let row = top; row <= bottom; row++) taken.fill(1, row * columns + left, row * columns + right + 1);
  // Windows overlap, so what is around the block starts two lines on.
  const [width, height] = [right - left + 1, bottom - top + 1];
  const around = [
    left > 1 ? sumOf(top * columns + left - 2, columns, height) / height : 0,
    right < columns - 3 ? sumOf(top * columns + right + 2, columns, height) / height : 0,
    top > 1 ? sumOf((top - 2) * columns + left, 1, width) / width : 0,
    bottom < rows - 3 ? sumOf((bottom + 2) * columns + left, 1, width) / width : 0,
  ];
  return around.reduce((sum, side) => sum + side) / 4 < (MAX_SURROUNDINGS * total) / count
    ? [left, top, right, bottom]
    : null;
}

export class Survey {
  private readonly found = new Map<number, Patch[]>();

  /**
   * @param share The further share of a large image that may stand out at one level.
   * @param isCovered Whether a place lies in a symbol that has been read.
   */
  constructor(
    private readonly plane: Plane,
    private readonly share: number,
    private readonly isCovered: (x: number, y: number) => boolean,
  ) {}

  /** What stands out at the level that has one pixel for `step` of the plane's, the most first. */
  patches(step: number): Patch[] {
    const patches = this.found.get(step) ?? this.survey(step);
    this.found.set(step, patches);
    return patches;
  }

  /** Where to search at a level: all of it if it has up to `wholeUpTo` pixels, since a symbol may fill that. */
  regions(step: number, wholeUpTo: number): Region[] {
    const { width, height, scale } = this.plane;
    const isWhole = (width * height * Math.min(1, scale) ** 2) / step ** 2 <= wholeUpTo;
    return isWhole ? [{ left: 0, top: 0, width, height }] : this.patches(step);
  }

  private survey(step: number): Patch[] {
    const { plane } = this;
    const cell = CELL * step;
    const [columns, rows] = [Math.floor(plane.width / cell), Math.floor(plane.height / cell)];
    if (columns < 2 || rows < 2) return [];
    const windows = contrasts(plane, step, columns, rows);
    const histogram = new Int32Array(256);
    for (let at = 0; at < windows.length; at++) histogram[windows[at]]++;
    const count = (columns - 1) * (rows - 1);
    let room = MIN_ROOM / Math.min(1, plane.scale) ** 2 + this.share * count;
    const least = Math.max(
      MIN_CONTRAST,
      Math.min(CRISP, STANDS_OUT * reachedBy(histogram, CALM_SHARE * count)),
      reachedBy(histogram, 2 * room),
    );
    const seeds: number[] = [];
    for (let at = 0; at < windows.length; at++)
      if (windows[at] >= least) seeds.push((255 - windows[at]) * 2 ** 24 + at);
    const patches: Patch[] = [];
    const taken = new Uint8Array(windows.length);
    for (const key of Uint32Array.from(seeds).sort()) {
      const at = key % 2 ** 24;
      const [x, y] = [((at % columns) + 1) * cell, (Math.floor(at / columns) + 1) * cell];
      const contrast = windows[at];
      if (taken[at] || this.isCovered(x * plane.scale, y * plane.scale)) continue;
      const block = takeBlock(windows, taken, columns, at);
      if (!block) continue;
      const [left, top, right, bottom] = block;
      // Windows reach one cell past their own, and the last ones take what is left over.
      const end = (line: number, length: number): number => ((line + 3) * cell > length ? length : (line + 2) * cell);
      const [width, height] = [end(right, plane.width) - left * cell, end(bottom, plane.height) - top * cell];
      patches.push({ x, y, contrast, left: left * cell, top: top * cell, width, height });
      room -= (width * height) / cell ** 2;
      if (room <= 0) break;
    }
    return patches;
  }
}
