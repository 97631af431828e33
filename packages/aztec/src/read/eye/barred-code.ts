import type { Square } from '../common/square.js';
import type { Mesh } from '../geometry/mesh.js';
import type { ModuleGrid } from '../grid/modules.js';

/**
 * A Data Matrix has a solid bar along two of its sides, and a PDF417 code one at the start of each column of words.
 * Random modules have one of this length in about one grid of a hundred.
 */
const MIN_BAR = 18;

/** The code that the grid's middle is in, as the square on the longest of its bars, or null if it has none. */
export function barredCodeIn({ side, ink }: ModuleGrid, mesh: Mesh): Square | null {
  const middle = side >> 1;
  let code: Square | null = null;
  for (const [along, across] of [
    [1, side],
    [side, 1],
  ]) {
    for (let line = 0; line < side; line++) {
      for (let i = 1, run = 1, at = line * across + along; i < side; i++, at += along) {
        run = ink[at] * ink[at - along] > 0 ? run + 1 : 1;
        if (run < MIN_BAR || run < 2 * (code?.radius ?? 0)) continue;
        const centre = [i - middle - run / 2, line - middle + (line > middle ? -run : run) / 2];
        const [u, v] = along === 1 ? centre : centre.reverse();
        code = { map: mesh.map.from(u, v), radius: run / 2 };
      }
    }
  }
  return code;
}
