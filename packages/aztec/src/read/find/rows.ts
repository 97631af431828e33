import { fitEye } from '../eye/fit-eye.js';
import type { Finder } from './finder.js';
import { scanRows } from './row-scan.js';

/** A region is scanned in the copy with from this many pixels per module to twice as many. */
const LEAST_MODULE_PIXELS = 2.4;
/** Fainter steps from pixel to pixel are taken for noise. */
const MIN_STEP = 6;
const ROW_PITCH = 2;
const PIXEL_COST = 0.6;

/** Finds eyes whose edges are too faint for the scan of the whole picture, in every second row of a region. */
export const faintRows: Finder = {
  *find({ plane, region, budget }) {
    const level = plane.reducedFor(region.moduleSize, LEAST_MODULE_PIXELS * Math.min(1, plane.scale));
    const window = level.window(level.boxOf(region));
    budget.spend(PIXEL_COST * window.width * window.height);
    for (const candidate of scanRows(window, [0, window.height, ROW_PITCH], 1, MIN_STEP)) yield [candidate, level];
  },
  fit: fitEye,
};
