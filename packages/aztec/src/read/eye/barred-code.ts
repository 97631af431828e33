import { Square } from '../common/square.js';
import type { Mesh } from '../geometry/mesh.js';
import type { ModuleGrid } from '../grid/modules.js';

/**
 * A Data Matrix has a solid bar along two of its edges, and a PDF417 code along one, with blank paper beside it. The
 * edge of a symbol has one of this length about once in thirty, and then only a small part of it is taken for a code.
 */
const MIN_BAR = 12;
const QUIET_LINES = 2;
/** As many lines on the bar's other side have at least this share of ink. Those within a frame around a ticket are blank. */
const MIN_INK_WITHIN = 0.2;

/** The code that the grid lies on, as the square on its longest bar, or null if it has none. */
export function barredCodeIn({ side, ink }: ModuleGrid, mesh: Mesh): Square | null {
  const middle = side >> 1;
  let code: { u: number; v: number; radius: number } | null = null;
  for (const [along, across] of [
    [1, side],
    [side, 1],
  ]) {
    const isDark = (line: number, i: number): boolean => ink[line * across + i * along] > 0;
    /** The share of dark modules in each of the lines on one side of a bar. */
    const inkBeside = (line: number, end: number, length: number, way: number): number[] =>
      Array.from({ length: QUIET_LINES }, (_, step) => {
        let dark = 0;
        for (let i = end - length; i < end; i++) dark += Number(isDark(line + way * (step + 1), i));
        return dark / length;
      });
    for (let line = QUIET_LINES; line < side - QUIET_LINES; line++) {
      for (let end = 1, length = 0; end <= side; end++) {
        length = isDark(line, end - 1) ? length + 1 : 0;
        if (length < MIN_BAR || length <= 2 * (code?.radius ?? 0)) continue;
        const outward = [-1, 1].find((way) => Math.max(...inkBeside(line, end, length, way)) === 0);
        if (!outward || Math.min(...inkBeside(line, end, length, -outward)) < MIN_INK_WITHIN) continue;
        const centre = [end - length / 2 - middle, line - (outward * length) / 2 - middle];
        const [u, v] = along === 1 ? centre : centre.reverse();
        code = { u, v, radius: length / 2 };
      }
    }
  }
  return code && new Square(mesh.flatAround(code.u, code.v, code.radius), code.radius);
}
