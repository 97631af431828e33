import { extremes } from './extremes.js';
import { gridBuffers, type ModuleGrid } from './modules.js';

/** A square of 3×3 modules whose levels span less than this share of the usual is taken for a hole, or for glare. */
const FLAT_SHARE = 0.2;
/** With this share, a module counts in full. */
const CLEAR_SHARE = 0.5;

const buffers = /* @__PURE__ */ gridBuffers(3);

/**
 * Fills `ink` by comparing each module with the darkest and the lightest that touch it, which holds right up to the
 * edge of glare. Where there is nothing to see, `ink` is 0.
 */
export function thresholdByContrast({ side, levels, ink, unseen }: ModuleGrid): void {
  const [low, high, least] = buffers();
  const count = side * side;
  extremes(levels, side, 1, low);
  extremes(levels, side, -1, high);
  let sum = 1e-3;
  let squares = 0;
  for (let i = 0; i < count; i++) {
    ink[i] = high[i] - low[i];
    sum += ink[i];
    squares += ink[i] * ink[i];
  }
  // Weighted by itself, the mean range is that of the modules which can be seen.
  const usual = squares / sum + 1e-3;
  extremes(ink, side, 1, least);
  for (let i = 0; i < count; i++) {
    const isHidden = unseen[i] || least[i] < FLAT_SHARE * usual;
    ink[i] = isHidden ? 0 : (2 * levels[i] - low[i] - high[i]) / Math.max(ink[i], CLEAR_SHARE * usual);
  }
}
