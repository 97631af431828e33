/** Thrown by `peek` for a line that has not arrived yet. Whatever was being parsed starts again when it has. */
export const STARVED = Symbol('starved');

/** The lines of a text or the rows of a sheet, which arrive in pieces. It can look ahead. */
export class Lookahead<Line> {
  /** The number of the line that `peek(0)` gives, from 1. */
  number = 1;
  private ready: Line[] = [];
  private first = 0;
  private hasEnded = false;

  /** How many lines can be looked at without waiting. */
  get available(): number {
    return this.ready.length - this.first;
  }

  add(lines: Line[], areLast: boolean): void {
    [this.ready, this.first, this.hasEnded] = [this.ready.slice(this.first).concat(lines), 0, areLast];
  }

  /** The line that is `ahead` lines on, or undefined past the end. */
  peek(ahead: number): Line | undefined {
    if (ahead >= this.available && !this.hasEnded) throw STARVED;
    return this.ready[this.first + ahead];
  }

  skip(count: number): void {
    this.first += count;
    this.number += count;
  }
}
