import type { Lookahead } from './lookahead.js';

/** One line of a table, or the several that a quoted value spans. */
export interface Cells {
  /** None if they cannot be told apart. */
  fields: string[];
  lineCount: number;
  /** What is wrong with the whole row, and what may be. */
  problem?: string;
  doubt?: string;
  /** The same for single fields, by their index. */
  flaws?: Map<number, { problem: string } | { doubt: string }>;
}

/** Rows of fields, from a CSV file or a sheet. */
export interface Grid {
  lines: Lookahead<unknown>;
  /** Those that the fields may have between them. In a sheet they need none, and no row is too short or too long. */
  separators: string[];
  /** The row that starts so many lines on, or undefined past the end. */
  at(ahead: number, separator: string): Cells | undefined;
}

/** What lies beyond so many blank lines is not looked at. */
const MAX_GAP = 50;

/** Stands for the separator of a sheet, and of a single column, whose values may hold any other. */
export const NO_SEPARATOR = '\uffff';

/** How many fields a row has, without the empty ones at its end. A DOS end-of-file mark is as empty as white space. */
export function widthOf({ fields }: Pick<Cells, 'fields'>): number {
  return fields.findLastIndex((field) => field.trim() !== '' && field !== '\x1a') + 1;
}

export function isBlank(cells: Cells | undefined): boolean {
  return cells !== undefined && widthOf(cells) === 0 && !cells.problem && !cells.flaws;
}

/** The nearest row that is not blank, from one place on in steps of 1 or -1, and how many blank ones come before it. */
export function nextFilled(grid: Grid, from: number, step: number, separator: string): { cells?: Cells; gap: number } {
  for (let gap = 0; from + step * gap >= 0 && gap < MAX_GAP; gap++) {
    const cells = grid.at(from + step * gap, separator);
    if (!isBlank(cells)) return { cells, gap };
  }
  return { gap: 0 };
}
