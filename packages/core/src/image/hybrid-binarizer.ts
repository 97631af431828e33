import type { BitMatrix } from '../bits/bit-matrix.js';
import type { Binarizer } from './binarizer.js';
import { GlobalHistogramBinarizer } from './global-histogram-binarizer.js';
import type { LuminanceSource, Luminances } from './luminance-source.js';

/** Blocks are 8 pixels on a side. */
const BLOCK_SHIFT = 3;
/** A block is judged with the 5×5 blocks around it. */
const REACH = 2;
/** An image smaller than one such neighbourhood gets a single threshold. */
const MIN_SIDE = 40;
/** A neighbourhood with a smaller range is one shade, and has no threshold of its own. */
const MIN_RANGE = 24;
const UNKNOWN = -1;

/** A threshold for each block, midway between the shades around it. It copes with shadows and gradients. */
export class HybridBinarizer extends GlobalHistogramBinarizer {
  private matrix: BitMatrix | undefined;

  /** The whole picture as bits, by a threshold that follows the light. 1 is black. */
  override getBlackMatrix(): BitMatrix {
    const width = this.getWidth();
    const height = this.getHeight();
    if (width < MIN_SIDE || height < MIN_SIDE) this.matrix ??= super.getBlackMatrix();
    if (!this.matrix) {
      const levels = this.getLuminanceSource().getMatrix();
      const columns = ((width - 1) >> BLOCK_SHIFT) + 1;
      const thresholds = spread(localThresholds(levels, width, height, columns), columns);
      this.matrix = this.below(levels, (x, y) => thresholds[(y >> BLOCK_SHIFT) * columns + (x >> BLOCK_SHIFT)]);
    }
    return this.matrix;
  }

  override createBinarizer(source: LuminanceSource): Binarizer {
    return new HybridBinarizer(source);
  }
}

function localThresholds(levels: Luminances, width: number, height: number, columns: number): Float32Array {
  const rows = ((height - 1) >> BLOCK_SHIFT) + 1;
  const lows = new Uint8Array(columns * rows).fill(255);
  const highs = new Uint8Array(columns * rows);
  // Blocks share their border pixels with the next ones, so that an edge between two blocks is inside one.
  for (let block = 0; block < lows.length; block++) {
    const left = (block % columns) << BLOCK_SHIFT;
    const top = Math.floor(block / columns) << BLOCK_SHIFT;
    for (let y = top; y < height && y <= top + (1 << BLOCK_SHIFT); y++) {
      for (let x = left; x < width && x <= left + (1 << BLOCK_SHIFT); x++) {
        lows[block] = Math.min(lows[block], levels[y * width + x]);
        highs[block] = Math.max(highs[block], levels[y * width + x]);
      }
    }
  }
  return Float32Array.from(lows, (_, block) => {
    const column = block % columns;
    const row = Math.floor(block / columns);
    let sum = 0;
    let weight = 0;
    for (let y = Math.max(0, row - REACH); y <= Math.min(rows - 1, row + REACH); y++) {
      for (let x = Math.max(0, column - REACH); x <= Math.min(columns - 1, column + REACH); x++) {
        const range = highs[y * columns + x] - lows[y * columns + x];
        if (range < MIN_RANGE) continue;
        sum += range * (lows[y * columns + x] + range / 2);
        weight += range;
      }
    }
    return weight > 0 ? sum / weight : UNKNOWN;
  });
}

/** Gives each block with no threshold that of the nearest block with one, so that large dark areas stay dark. */
function spread(thresholds: Float32Array, columns: number): Float32Array {
  const queue = [...thresholds.keys()].filter((block) => thresholds[block] !== UNKNOWN);
  for (const block of queue) {
    const column = block % columns;
    for (const next of [
      block - columns,
      block + columns,
      column > 0 ? block - 1 : -1,
      column + 1 < columns ? block + 1 : -1,
    ]) {
      if (thresholds[next] !== UNKNOWN) continue;
      thresholds[next] = thresholds[block];
      queue.push(next);
    }
  }
  return thresholds;
}
