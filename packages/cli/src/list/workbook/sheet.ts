import { type Cells, type Grid, NO_SEPARATOR } from '../grid.js';
import { Lookahead } from '../lookahead.js';
import { type ListOptions, type Row, rowsOf } from '../rows.js';
import { lostDigits, rounded } from '../spoilt.js';
import { tableRows } from '../table.js';
import { codeOf, type Numfmt, numberText, stringText } from './cell-text.js';
import type { Workbook } from './workbook.js';
import { type Attributes, parsing, StringText, type XmlHandler } from './xml.js';

/** A sheet has no more. */
const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];
/** So many rows are gathered before the header is looked for. */
const FIRST_ROWS = 100;
const BLANK: Cells = { fields: [], lineCount: 1 };

/** The index of the column in a cell's name, such as AB12. */
function columnOf(name: string): number {
  let column = 0;
  for (let i = 0; name.charCodeAt(i) > 64; i++) column = 26 * column + (name.charCodeAt(i) & 31);
  return column - 1;
}

/** Gathers the rows of a sheet's XML, with the blank ones that it leaves out. */
class SheetReader implements XmlHandler {
  readonly rows: Cells[] = [];
  count = 0;
  private readonly value = new StringText();
  private readonly codes: string[];
  private row: Cells = BLANK;
  private cell: Attributes = {};
  private column = -1;
  private hasFormula = false;
  private hasValue = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly numfmt: Numfmt,
  ) {
    this.codes = workbook.formats.map((format) => codeOf(format, numfmt));
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'row') {
      const number = Number(attributes.r ?? this.count + 1);
      if (!(number > this.count && number <= MAX_ROWS)) throw new Error(`row ${number} is out of place`);
      while (++this.count < number) this.rows.push(BLANK);
      const isHidden = attributes.hidden === '1' || attributes.hidden === 'true';
      this.row = { fields: [], lineCount: 1, doubt: isHidden ? 'the row is hidden in the sheet' : undefined };
      this.column = -1;
    } else if (name === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (!(this.column >= 0 && this.column < MAX_COLUMNS))
        throw new Error(`row ${this.count} has a cell out of place`);
      [this.cell, this.hasFormula, this.hasValue] = [attributes, false, false];
    }
    this.hasFormula ||= name === 'f';
    this.hasValue ||= name === 'v';
    this.value.open(name);
  }

  text(text: string): void {
    this.value.text(text);
  }

  close(name: string): void {
    this.value.close(name);
    if (name === 'row') this.rows.push(this.row);
    if (name !== 'c') return;
    const [{ fields }, text] = [this.row, this.textOf(this.value.take())];
    if (!text) return;
    while (fields.length < this.column) fields.push('');
    fields[this.column] = text;
  }

  private flag(flaw: { problem: string } | { doubt: string }): void {
    this.row.flaws = (this.row.flaws ?? new Map()).set(this.column, flaw);
  }

  private textOf(stored: string): string {
    const { workbook, numfmt } = this;
    const { t: type = 'n', s: style = '0' } = this.cell;
    const code = this.codes[Number(style)] ?? 'General';
    if (this.hasFormula && !stored && !(type === 'str' && this.hasValue))
      this.flag({
        problem: 'a formula has no stored result; open the workbook in a spreadsheet program, and save it',
      });
    if (type === 'e') this.flag({ problem: `a cell holds the error ${stored}` });
    if (!stored || type === 'e') return stored;
    if (type === 'b') return stored === '1' || stored === 'true' ? 'TRUE' : 'FALSE';
    if (type !== 'n') {
      const text = type === 's' ? workbook.strings[Number(stored)] : stored;
      if (text === undefined) throw new Error(`row ${this.count} refers to a text that is missing`);
      return stringText(text, code, numfmt);
    }
    if (!Number.isFinite(Number(stored))) return stored;
    const text = numberText(stored.trim(), code, workbook.isFrom1904, numfmt);
    // Libraries that write workbooks keep a digit or two more than a spreadsheet does, and then round too.
    if (lostDigits(text) > 0 || Math.abs(Number(stored)) > Number.MAX_SAFE_INTEGER) this.flag({ doubt: rounded(text) });
    return text;
  }
}

/** The rows of one sheet, as it is inflated. */
export function readSheet(workbook: Workbook, path: string, numfmt: Numfmt, options: ListOptions): AsyncGenerator<Row> {
  const lines = new Lookahead<Cells>();
  const grid: Grid = { lines, separators: [NO_SEPARATOR], at: (ahead) => lines.peek(ahead) };
  async function* feeding(): AsyncGenerator<void> {
    const reader = new SheetReader(workbook, numfmt);
    for await (const _ of parsing(workbook.zip, path, reader))
      if (reader.count >= FIRST_ROWS) yield lines.add(reader.rows.splice(0), false);
    yield lines.add(reader.rows, true);
  }
  return rowsOf(lines, feeding(), () => tableRows(grid, options));
}
