import { checkInteger } from '@aztec-code/core/internal';
import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { checkInkSpread, isDark, matrixOf, type RenderOptions } from './canvas.js';

/** How {@link toPath} outlines a symbol. */
export interface PathOptions extends Pick<RenderOptions, 'inkSpread'> {
  /** Modules left of and above the symbol. Default 0. */
  margin?: number;
}

/** Right, down, left and up: a step along x. The one before is the step along y. */
const STEPS = [1, 0, -1, 0];

/** A number with no more digits than a drawing needs. */
export function short(value: number): number {
  return Number(value.toFixed(4));
}

/**
 * SVG path data in modules, from the symbol's top left. Touching modules form one outline, so no viewer shows seams.
 * Holes run the other way round, so either fill rule draws it.
 */
export function toPath(symbol: AztecCode, options: PathOptions = {}): string {
  const matrix = matrixOf(symbol);
  const inset = 0.5 - checkInkSpread(checkOptions(options).inkSpread);
  const origin = checkInteger('margin', options.margin ?? 0, 0, 1000) + 0.5;
  const width = matrix.getWidth();
  const traced = new Set<number>();
  let path = '';
  for (let start = 0; start < width * matrix.getHeight(); start++) {
    let [x, y, way] = [start % width, Math.floor(start / width), 0];
    if (!isDark(matrix, x, y) || isDark(matrix, x, y - 1) || traced.has(start)) continue;
    // Walk along the dark modules with the light ones on the left, from a top edge until back on it.
    let isFirst = true;
    do {
      if (way === 0) traced.add(y * width + x);
      const [dx, dy] = [STEPS[way], STEPS[(way + 3) & 3]];
      const turn = !isDark(matrix, x + dx, y + dy) ? 1 : isDark(matrix, x + dx + dy, y + dy - dx) ? -1 : 0;
      // A turn to the left lies in the module ahead.
      const along = turn > 0 ? inset : 1 - inset;
      const [cornerX, cornerY] = [
        short(origin + x + dx * along + dy * inset),
        short(origin + y + dy * along - dx * inset),
      ];
      if (turn !== 0) path += isFirst ? `M${cornerX} ${cornerY}` : dx ? `H${cornerX}` : `V${cornerY}`;
      if (turn !== 0) isFirst = false;
      if (turn <= 0) [x, y] = [x + dx - turn * dy, y + dy + turn * dx];
      way = (way + turn) & 3;
    } while (way !== 0 || y * width + x !== start);
    path += 'Z';
  }
  return path;
}
