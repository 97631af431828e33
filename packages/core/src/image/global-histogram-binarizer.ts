import { BitArray } from '../bits/bit-array.js';
import { BitMatrix } from '../bits/bit-matrix.js';
import { NotFoundException } from '../errors.js';
import { Binarizer } from './binarizer.js';
import type { LuminanceSource, Luminances } from './luminance-source.js';

/** Dark and light whose means are closer than this are taken for noise on one shade. */
const MIN_CONTRAST = 16;

/** The split with the most variance between dark and light (Otsu): the level midway between their means, and their distance. */
function splitLevels(levels: Luminances, count: number): { threshold: number; contrast: number } {
  const histogram = new Int32Array(256);
  let total = 0;
  for (let i = 0; i < count; i++) {
    histogram[levels[i]]++;
    total += levels[i];
  }
  let best = { variance: 0, threshold: 128, contrast: 0 };
  for (let level = 0, dark = 0, darkTotal = 0; level < 255; level++) {
    dark += histogram[level];
    darkTotal += histogram[level] * level;
    const darkMean = darkTotal / dark;
    const contrast = (total - darkTotal) / (count - dark) - darkMean;
    const variance = dark * (count - dark) * contrast * contrast;
    if (variance > best.variance) best = { variance, threshold: darkMean + contrast / 2, contrast };
  }
  return best;
}

function thresholdOf(levels: Luminances, count: number): number {
  const { threshold, contrast } = splitLevels(levels, count);
  if (contrast < MIN_CONTRAST) throw new NotFoundException('the image has too little contrast to binarize');
  return threshold;
}

/** One threshold for the whole image or row. It is quick, and fails under uneven light. */
export class GlobalHistogramBinarizer extends Binarizer {
  /** One row as bits, by a threshold for that row. 1 is black. */
  getBlackRow(y: number, row?: BitArray | null): BitArray {
    const width = this.getWidth();
    const levels = this.getLuminanceSource().getRow(y);
    const threshold = thresholdOf(levels, width);
    const result = row && row.getSize() >= width ? row : new BitArray(width);
    result.clear();
    for (let x = 0; x < width; x++) if (levels[x] < threshold) result.set(x);
    return result;
  }

  /** The whole picture as bits, by one threshold. 1 is black. */
  getBlackMatrix(): BitMatrix {
    const levels = this.getLuminanceSource().getMatrix();
    const threshold = thresholdOf(levels, this.getWidth() * this.getHeight());
    return this.below(levels, () => threshold);
  }

  createBinarizer(source: LuminanceSource): Binarizer {
    return new GlobalHistogramBinarizer(source);
  }

  /** The pixels that are darker than their threshold. */
  protected below(levels: Luminances, thresholdAt: (x: number, y: number) => number): BitMatrix {
    const width = this.getWidth();
    const matrix = new BitMatrix(width, this.getHeight());
    const words = matrix.getWords();
    for (let y = 0; y < this.getHeight(); y++) {
      const row = y * matrix.getRowSize();
      for (let x = 0; x < width; x++) if (levels[y * width + x] < thresholdAt(x, y)) words[row + (x >>> 5)] |= 1 << x;
    }
    return matrix;
  }
}
