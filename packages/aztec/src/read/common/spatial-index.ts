import type { Box } from './box.js';

const CELL = 64;

/** Things by their places in a picture, so that a look-up costs the same however many there are. */
export class SpatialIndex<Thing> {
  private readonly cells = new Map<number, Thing[]>();
  private readonly columns: number;
  private readonly rows: number;

  /** @param area The part of the picture that things may lie in. */
  constructor({ left, top, width, height }: Box) {
    this.columns = Math.ceil((left + width) / CELL);
    this.rows = Math.ceil((top + height) / CELL);
  }

  add(box: Box, thing: Thing): void {
    for (const cell of this.cellsUnder(box)) if (!this.cells.get(cell)?.push(thing)) this.cells.set(cell, [thing]);
  }

  /** The things whose boxes may hold a point. */
  at(x: number, y: number): readonly Thing[] {
    return this.cells.get(Math.floor(y / CELL) * this.columns + Math.floor(x / CELL)) ?? [];
  }

  /** Whether a test holds for any of the things whose boxes may meet this one. */
  some(box: Box, test: (thing: Thing) => boolean): boolean {
    return this.cellsUnder(box).some((cell) => this.cells.get(cell)?.some(test));
  }

  private cellsUnder({ left, top, width, height }: Box): number[] {
    const cells: number[] = [];
    const right = Math.min(this.columns, (left + width) / CELL);
    const bottom = Math.min(this.rows, (top + height) / CELL);
    for (let row = Math.max(0, Math.floor(top / CELL)); row < bottom; row++)
      for (let column = Math.max(0, Math.floor(left / CELL)); column < right; column++)
        cells.push(row * this.columns + column);
    return cells;
  }
}
