import { dataPlacement } from '../../symbol/layout.js';
import type { SymbolSize } from '../../symbol/sizes.js';
import { orient } from '../geometry/orientation.js';
import { gridBuffers, type ModuleGrid } from '../grid/modules.js';

/** Where the symbol's modules are in a grid: module (x, y), from its top left, is at `origin + x · right + y · down`. */
export function gridSteps(
  grid: ModuleGrid,
  size: SymbolSize,
  orientation: number,
): { origin: number; right: number; down: number } {
  const [ux, uy] = orient([1, 0], orientation);
  const [vx, vy] = orient([0, 1], orientation);
  const right = ux + uy * grid.side;
  const down = vx + vy * grid.side;
  return { origin: ((grid.side * grid.side) >> 1) - (size.side >> 1) * (right + down), right, down };
}

export function readWords(grid: ModuleGrid, size: SymbolSize, orientation: number): Int32Array {
  const { origin, right, down } = gridSteps(grid, size, orientation);
  const placement = dataPlacement(size);
  const { ink } = grid;
  const words = new Int32Array(size.words);
  for (let i = 0, bit = 0; i < words.length; i++) {
    let word = 0;
    for (const end = bit + size.wordBits; bit < end; bit++) {
      word = (word << 1) | Number(ink[origin + (placement[bit] & 0xff) * right + (placement[bit] >> 8) * down] > 0);
    }
    words[i] = word;
  }
  return words;
}

/** Data holds a square of one colour this wide about once in 30,000 places; a stain, a tear or glare often does. */
const BLOT_SIDE = 4;

const buffers = /* @__PURE__ */ gridBuffers(2);

/** How sure each module is: not at all outside the image, and hardly inside a blot. */
function moduleCertainty({ side, ink, unseen }: ModuleGrid): Float32Array {
  // `squares` is the side of the largest square of one colour that ends at each module.
  const [certainty, squares] = buffers();
  const isSame = (a: number, b: number): boolean => ink[a] > 0 === ink[b] > 0;
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++, at++) {
      const goesOn = row > 0 && column > 0 && isSame(at, at - 1) && isSame(at, at - side) && isSame(at, at - side - 1);
      squares[at] = goesOn ? 1 + Math.min(squares[at - 1], squares[at - side], squares[at - side - 1]) : 1;
      certainty[at] = unseen[at] ? 0 : Math.min(1, Math.abs(ink[at]));
      if (squares[at] < BLOT_SIDE) continue;
      for (let i = 0; i < BLOT_SIDE * BLOT_SIDE; i++) {
        const inside = at - Math.floor(i / BLOT_SIDE) * side - (i % BLOT_SIDE);
        certainty[inside] = Math.min(certainty[inside], 0.1);
      }
    }
  }
  return certainty;
}

/** The indices of the words, the one most likely to be wrong first. */
export function rankByDoubt(grid: ModuleGrid, size: SymbolSize, orientation: number): number[] {
  const { origin, right, down } = gridSteps(grid, size, orientation);
  const placement = dataPlacement(size);
  const certainty = moduleCertainty(grid);
  const keys = new Int32Array(size.words);
  for (let i = 0, bit = 0; i < keys.length; i++) {
    let doubt = 0;
    for (const end = bit + size.wordBits; bit < end; bit++) {
      const unsure = 1 - certainty[origin + (placement[bit] & 0xff) * right + (placement[bit] >> 8) * down];
      doubt += unsure * unsure * unsure * unsure;
    }
    keys[i] = (-Math.round(doubt * 4096) << 12) | i;
  }
  return Array.from(keys.sort(), (key) => key & 0xfff);
}
