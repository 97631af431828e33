import type { Point } from '../geometry/perspective.js';
import { EVEN_BYTES, type Plane } from '../pixels/plane.js';

/** A cell has this many pixels of its level each way, and a window 3 cells. */
export const CELL = 4;
/** A window with less contrast than about 7 grey levels, in either direction, is blank. */
const MIN_STRENGTH = 150;

/** |a − b| in each half of a word, for values under 512. */
function distances(a: number, b: number): number {
  const raised = (a + 0x2000200 - b) | 0;
  const isLess = (~raised >> 9) & 0x10001;
  return (((raised ^ ((isLess << 9) - isLess)) & 0x1ff01ff) + isLess) | 0;
}

/**
 * One resolution of a picture, from half down, with the Haar differences of its 2×2 blocks summed over each cell.
 * A symbol is white noise down to its modules, so it is busiest at the level where one is about a pixel.
 */
export class Level {
  readonly columns: number;
  readonly rows: number;
  /** For each cell, the differences from side to side in the low 16 bits and from top to bottom in the high ones. */
  readonly straight: Int32Array;
  readonly diagonal: Uint16Array;
  /** The same as `straight`, over the window around each cell that is not on the border. */
  readonly windows: Int32Array;
  readonly plane: Plane;
  /** One pixel for each cell. */
  readonly means: Plane;
  readonly coarser: Level | undefined;

  /** @param finer The picture at twice this level's resolution. */
  constructor(readonly finer: Plane) {
    this.plane = finer.half();
    this.means = this.plane.half().half();
    this.columns = this.means.width;
    this.rows = this.means.height;
    this.straight = new Int32Array(this.columns * this.rows);
    this.diagonal = new Uint16Array(this.straight.length);
    this.windows = new Int32Array(this.straight.length);
    this.sumCells();
    this.sumWindows();
    this.coarser = Math.min(this.columns, this.rows) > 1 ? new Level(this.plane) : undefined;
  }

  /** Whether the window around a cell lies in the picture. */
  hasWindow(column: number, row: number): boolean {
    return column > 0 && row > 0 && column < this.columns - 1 && row < this.rows - 1;
  }

  /** In image pixels. */
  centreOf(cell: number): Point {
    const { left, top, scale } = this.plane;
    const column = cell % this.columns;
    const row = Math.floor(cell / this.columns);
    return { x: left + (column + 0.5) * CELL * scale, y: top + (row + 0.5) * CELL * scale };
  }

  /** The cells whose windows are busier, in their calmer direction, than the eight around them. */
  seeds(): number[] {
    const { columns, windows } = this;
    const strength = new Uint16Array(windows.length);
    for (let at = 0; at < windows.length; at++) strength[at] = Math.min(windows[at] & 0xffff, windows[at] >> 16);
    const seeds: number[] = [];
    for (let at = columns + 1; at < windows.length - columns - 1; at++) {
      const here = strength[at];
      const above = at - columns;
      const below = at + columns;
      // All eight differences are negative only at a peak. Testing them at once spares a branch that cannot be foreseen.
      const before = (strength[above - 1] - here) & (strength[above] - here) & (strength[above + 1] - here);
      const after = (strength[below - 1] + ~here) & (strength[below] + ~here) & (strength[below + 1] + ~here);
      if ((before & after & (strength[at - 1] - here) & (strength[at + 1] + ~here) & (MIN_STRENGTH - here)) < 0)
        seeds.push(at);
    }
    return seeds;
  }

  /** Works on two blocks at a time, one in each half of a word. */
  private sumCells(): void {
    const { straight, diagonal, columns, rows } = this;
    const { grey, width } = this.plane;
    const words = new DataView(grey.buffer, grey.byteOffset);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = row * CELL * width, end = cell + columns; cell < end; cell++, at = (at + CELL) | 0) {
        let across = 0;
        let down = 0;
        let slanted = 0;
        for (let from = at, pair = 0; pair < 2; pair++, from = (from + 2 * width) | 0) {
          const upper = words.getInt32(from, true);
          const lower = words.getInt32((from + width) | 0, true);
          const a = upper & EVEN_BYTES;
          const b = (upper >> 8) & EVEN_BYTES;
          const c = lower & EVEN_BYTES;
          const d = (lower >> 8) & EVEN_BYTES;
          across = (across + distances(a + c, b + d)) | 0;
          down = (down + distances(a + b, c + d)) | 0;
          slanted = (slanted + distances(a + d, b + c)) | 0;
        }
        straight[cell] = ((across + (across >> 16)) & 0xffff) | ((down + (down << 16)) & 0xffff0000);
        diagonal[cell] = slanted + (slanted >> 16);
      }
    }
  }

  private sumWindows(): void {
    const { straight, windows, columns } = this;
    for (let start = columns; start < straight.length - columns; start += columns) {
      for (let at = start, left = 0, middle = 0; at < start + columns; at++) {
        const right = (straight[at - columns] + straight[at] + straight[at + columns]) | 0;
        if (at > start + 1) windows[at - 1] = (left + middle + right) | 0;
        left = middle;
        middle = right;
      }
    }
  }
}
