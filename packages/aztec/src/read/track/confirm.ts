import { dataPlacement } from '../../symbol/layout.js';
import { sizeOf } from '../../symbol/sizes.js';
import { sampleModules, threshold } from '../grid/modules.js';
import { gridSteps } from '../repair/codewords.js';
import type { Reading } from '../search/detection.js';
import { DENSITY, type Patch } from './patch.js';
import { SEEN, toPlane } from './stack.js';

/**
 * The next passenger's ticket may have the same size, place and data as the last, but for one digit. Its check words
 * then have nothing in common with the last one's. So those are what a frame must show before a payload that was read
 * from several frames is returned. docs/wrong-reads.md has the bound.
 */

/** Their agreement, in standard deviations of that of unrelated modules. */
const MIN_SIGNIFICANCE = 6;
/** They must also agree about as well as the data words do. */
const MIN_SHARE_OF_DATA = 0.6;

/** Whether a frame's patch shows the symbol that was read from its stack. */
export function confirms(patch: Patch, { mesh, side, orientation, inverted, symbol }: Reading): boolean {
  const size = sizeOf(symbol.isCompact(), symbol.getLayers());
  const grid = sampleModules(toPlane(patch), mesh, side >> 1, inverted, 0.2);
  threshold(grid);
  const { origin, right, down } = gridSteps(grid, size, orientation);
  const matrix = symbol.getMatrix();
  const [data, checks] = [0, 0].map(() => ({ sum: 0, squares: 1e-6, count: 1e-6 }));
  dataPlacement(size).forEach((place, bit) => {
    const at = origin + (place & 0xff) * right + (place >> 8) * down;
    const { x, y } = mesh.point((at % grid.side) - (grid.side >> 1), Math.floor(at / grid.side) - (grid.side >> 1));
    if (grid.unseen[at] || !(patch.weights[Math.floor(y / DENSITY) * patch.side + Math.floor(x / DENSITY)] >= SEEN))
      return;
    const tally = bit < symbol.getCodeWords() * size.wordBits ? data : checks;
    const ink = Math.max(-0.7, Math.min(0.7, grid.ink[at]));
    tally.sum += matrix.get(place & 0xff, place >> 8) ? ink : -ink;
    tally.squares += ink * ink;
    tally.count++;
  });
  const [ofData, ofChecks] = [data, checks].map(({ sum, squares, count }) => sum / Math.sqrt(squares * count));
  return checks.sum >= MIN_SIGNIFICANCE * Math.sqrt(checks.squares) && ofChecks >= MIN_SHARE_OF_DATA * ofData;
}
