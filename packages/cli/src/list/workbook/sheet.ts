import type { Cells } from '../grid.js';
import { type Cell, readCell, type StoredCell } from './cell.js';
import { columnOf, MAX_COLUMNS, MAX_ROWS, type Range, rangeOf } from './range.js';
import { totalsOf, type Workbook } from './workbook.js';
import { type Attributes, isTrue, parse, StringText, type XmlHandler } from './xml.js';

/** The ranges of a real sheet hardly overlap. Going through more places than this would take seconds. */
const MAX_RANGE_STEPS = 2 ** 26;
const BLANK: Cells = { fields: [], lineCount: 1 };

/** A row of a sheet. Its cells are at the indexes of their columns, with gaps. */
interface StoredRow {
  cells: (StoredCell & { problem?: string })[];
  isHidden: boolean;
}

/** Gathers a sheet's rows, and the ranges that change what their cells show. */
class SheetReader implements XmlHandler {
  readonly rows: StoredRow[] = [];
  readonly merged: Range[] = [];
  /** Only the first cell of such a range holds the formula. */
  readonly arrayFormulas: Range[] = [];
  /** Where a conditional format may change the number format. */
  readonly reformatted: Range[] = [];
  private readonly gathered = new StringText();
  private cells: StoredCell[] = [];
  private cell: StoredCell | undefined;
  private column = -1;
  private conditional = '';

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    const { ref, sqref = '', dxfId } = attributes;
    if (name === 'row') this.startRow(attributes);
    else if (name === 'c') this.startCell(attributes);
    else if (name === 'f' && this.cell) this.cell.isFormula = true;
    else if (name === 'conditionalFormatting') this.conditional = sqref;
    if (name === 'f' && ref && attributes.t !== 'shared') this.arrayFormulas.push(rangeOf(ref));
    if (name === 'mergeCell' && ref) this.merged.push(rangeOf(ref));
    if (name === 'cfRule' && this.workbook.reformattingStyles.has(Number(dxfId)))
      for (const reference of this.conditional.match(/\S+/g) ?? []) this.reformatted.push(rangeOf(reference));
    this.gathered.open(name);
  }

  text(text: string): void {
    this.gathered.text(text);
  }

  close(name: string): void {
    this.gathered.close(name);
    if (name === 'v' && this.cell) this.cell.value = this.gathered.take();
    else if (name === 'is' && this.cell) this.cell.inline = this.gathered.take();
    else if (name === 'c') this.cell = undefined;
  }

  private startRow({ r, hidden }: Attributes): void {
    const number = Number(r ?? this.rows.length + 1);
    if (!(Number.isInteger(number) && number > this.rows.length && number <= MAX_ROWS))
      throw new Error(`row ${number} is out of place`);
    [this.cells, this.column] = [[], -1];
    this.rows[number - 1] = { cells: this.cells, isHidden: isTrue(hidden) };
  }

  private startCell({ r, t = 'n', s = '0' }: Attributes): void {
    this.column = r ? columnOf(r) : this.column + 1;
    if (!(this.column >= 0 && this.column < MAX_COLUMNS) || this.column in this.cells)
      throw new Error(`row ${this.rows.length} has a cell out of place`);
    this.gathered.take();
    this.cell = this.cells[this.column] = { type: t, style: Number(s), isFormula: false };
  }
}

/** The stored cells in these ranges, and whether each is the first of its range. */
function* cellsIn(rows: StoredRow[], ranges: Range[]): Generator<[StoredRow['cells'][number], boolean]> {
  let steps = 0;
  for (const { top, left, bottom, right } of ranges)
    for (let y = top; y <= Math.min(bottom, rows.length - 1); y++) {
      const cells = rows[y]?.cells.slice(left, right + 1) ?? [];
      steps += 1 + cells.length;
      if (steps > MAX_RANGE_STEPS) throw new Error('its ranges overlap too often');
      for (const [x, cell] of cells.entries()) if (cell) yield [cell, y === top && x === 0];
    }
}

function toCells(row: StoredRow | undefined, workbook: Workbook): Cells {
  if (!row) return BLANK;
  const cells: Cells = { fields: [], lineCount: 1, doubt: row.isHidden ? 'the row is hidden in the sheet' : undefined };
  row.cells.forEach((stored, column) => {
    const cell = readCell(stored, workbook);
    const flaw: Cell['flaw'] = cell.text && stored.problem ? { problem: stored.problem } : cell.flaw;
    if (flaw) cells.flaws = (cells.flaws ?? new Map()).set(column, flaw);
    if (!cell.text) return;
    while (cells.fields.length < column) cells.fields.push('');
    cells.fields[column] = cell.text;
  });
  return cells;
}

/** The rows of a sheet as it shows them, blank ones too. A table's totals count as blank. */
export async function readSheet(workbook: Workbook, path: string): Promise<Cells[]> {
  const reader = new SheetReader(workbook);
  await parse(workbook.zip, path, reader);
  const { rows } = reader;
  for (const [cell] of cellsIn(rows, reader.arrayFormulas)) cell.isFormula = true;
  for (const [cell] of cellsIn(rows, reader.reformatted))
    cell.problem = 'a conditional format may change what a cell shows; remove it, or save the sheet as CSV';
  for (const [cell, isFirst] of cellsIn(rows, reader.merged))
    if (!isFirst) cell.problem = 'a cell is covered by a merged one, so the sheet does not show it; unmerge them';
  for (const [cell] of cellsIn(rows, await totalsOf(workbook.zip, path)))
    Object.assign(cell, { value: undefined, inline: undefined, isFormula: false });
  return Array.from(rows, (row) => toCells(row, workbook));
}
