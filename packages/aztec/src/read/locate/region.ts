import type { Box } from '../common/box.js';
import { type Covered, MIN_SIDE } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import { Square } from '../common/square.js';
import type { Point } from '../geometry/perspective.js';

/** Modules of under 2 pixels may be taken for twice their size, but for no more pixels than this. */
export const MAX_SMALL_MODULE = 2.8;

/** A place about 12 modules wide, and what the fine network made of it. */
export interface Window extends Point {
  /** The natural logarithm of the odds that it shows a symbol. Of the busy places elsewhere, one in 700 scores over 0. */
  score: number;
  /** In image pixels. */
  moduleSize: number;
  /** The blur's standard deviation, in modules. */
  blur: number;
}

/** A part of the image that looks like a symbol, or like several that touch. Its score is that of the window that it grew from. */
export interface Region extends Box, Window {
  windows: Window[];
  /** Its eye, if that is known already. */
  eye?: Eye;
}

/** The windows' extent, with their middle and their measures, in which the likelier ones count for more. */
export function toRegion(windows: Window[], score: number, reach: number): Region {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  let total = 0;
  let x = 0;
  let y = 0;
  let moduleSize = 0;
  let blur = 0;
  for (const window of windows) {
    const weight = Math.max(0.1, window.score + 1);
    left = Math.min(left, window.x - reach);
    top = Math.min(top, window.y - reach);
    right = Math.max(right, window.x + reach);
    bottom = Math.max(bottom, window.y + reach);
    total += weight;
    x += weight * window.x;
    y += weight * window.y;
    moduleSize += weight * window.moduleSize;
    blur += weight * window.blur;
  }
  const middle = { x: x / total, y: y / total, moduleSize: moduleSize / total, blur: blur / total };
  return { left, top, width: right - left, height: bottom - top, ...middle, score, windows };
}

/** A box as a region, whatever it looks like. */
export function asRegion({ left, top, width, height }: Box, moduleSize: number, score = 0): Region {
  const middle = { x: left + width / 2, y: top + height / 2, moduleSize, blur: 1, score };
  return { left, top, width, height, ...middle, windows: [middle] };
}

/** The core around an eye. */
export function coreRegion(eye: Eye): Region {
  return { ...asRegion(new Square(eye.map, MIN_SIDE / 2).box, eye.map.moduleSize), eye };
}

/** A region that reaches `by` pixels farther all round. */
export function grown(region: Region, by: number): Region {
  const { left, top, width, height } = region;
  return { ...region, left: left - by, top: top - by, width: width + 2 * by, height: height + 2 * by };
}

/** Whether the window that a region grew from is still unexplained. Any other that is grows a region of its own. */
export function isOpen({ windows: [seed], moduleSize }: Region, isCovered: Covered): boolean {
  return !isCovered(seed.x, seed.y, moduleSize);
}
