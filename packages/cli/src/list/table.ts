import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '@aztec-code/files';
import { type Cells, type Grid, isBlank, NO_SEPARATOR, nextFilled, widthOf } from './grid.js';
import { findHeader, type Header, placeOf } from './header.js';
import { columnsOf, type ListOptions, type Row, type RowReader, simplifyHeader, valuesOf } from './rows.js';

/** How a total or a count of rows starts, which may have the very shape of a ticket's row. */
const TOTAL =
  /^\W*(?:(?:grand ?|sub-?)?(?:totaa?l[est]?|sum|summ[ae]|somme|suma|gesamt(?:summe)?|razem|celkem|итого|合計|合计)(?::.*|[\s\d.,]*)|\d+ (?:rows?|records?|tickets)\b.*)$/iu;

/** Whether a row lacks the first value that the one above it has, or is narrower and has a word in place of a number. */
function startsOtherwise(row: Cells, above: Cells): boolean {
  const [first, before] = [row, above].map(({ fields }) => fields[0]?.trim() ?? '');
  return first === '' ? before !== '' : widthOf(row) < widthOf(above) && !/\d/.test(first) && /\d/.test(before);
}

/** The rows under a header. One that does not fit the table is a bad row, or is doubted. */
class Table {
  private names: string[] = [];
  private places: number[] = [];
  /** The blank lines above this row, and the last row with those above it. */
  private gap = 0;
  private last: { cells: Cells; gap: number } | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly header: Header,
    private readonly options: ListOptions,
  ) {
    this.takeColumns(header, header.line);
  }

  next(): Row | null {
    const { lines } = this.grid;
    const cells = this.grid.at(0, this.header.separator) as Cells;
    const row = isBlank(cells) ? null : this.judge(cells, lines.number);
    lines.skip(cells.lineCount);
    if (row) this.last = { cells, gap: this.gap };
    this.gap = row ? 0 : this.gap + 1;
    return row;
  }

  private takeColumns(cells: Cells, line: number): void {
    this.names = cells.fields.slice(0, widthOf(cells)).map(simplifyHeader);
    this.places = columnsOf(this.options).map((column) => {
      const count = this.names.filter((other) => other === simplifyHeader(column)).length;
      if (count === 1) return placeOf(cells, column);
      throw new FileException(
        `the header on line ${line} is ambiguous: ${count} columns are named ${describeValue(column)}`,
      );
    });
  }

  private judge(cells: Cells, line: number): Row {
    const { header } = this;
    const [width, isSheet] = [widthOf(cells), this.grid.separators[0] === NO_SEPARATOR];
    if (cells.problem) return { line, problem: cells.problem };
    if (width > header.fields.length && !isSheet)
      return {
        line,
        problem: `the row has ${width} values, but the header has ${header.fields.length}; quote values that hold ${describeValue(header.separator)}`,
      };
    if (this.repeatsHeader(cells)) {
      // Joined exports may order their columns differently.
      this.takeColumns(cells, line);
      return { line, problem: 'the row repeats the header' };
    }
    const columns = columnsOf(this.options);
    const values = valuesOf(this.options, (column) => cells.fields[this.places[columns.indexOf(column)]] ?? '');
    const findings = [
      this.misfit(cells, values.data, !isSheet && cells.fields.length < this.names.length),
      ...this.places.map((place) => cells.flaws?.get(place)),
      { doubt: cells.doubt },
    ];
    for (const finding of findings) if (finding && 'problem' in finding) return { line, problem: finding.problem };
    return {
      line,
      ...values,
      doubts: findings.flatMap((finding) => (finding && 'doubt' in finding && finding.doubt) || []),
    };
  }

  private repeatsHeader(cells: Cells): boolean {
    const names = this.names;
    if (names.length < 2 || widthOf(cells) !== names.length || !names.includes(simplifyHeader(cells.fields[0])))
      return false;
    return names.every((name) => placeOf(cells, name) >= 0);
  }

  /** One sign that a row is no ticket's is a doubt, and two make it a bad row. */
  private misfit(cells: Cells, data: string, isShort: boolean): { problem: string } | { doubt: string } | undefined {
    const { fields, lineCount } = cells;
    const label = fields.find((field) => field.trim())?.trim() ?? '';
    const last = this.last;
    const isTotal = TOTAL.test(label);
    const isApart = last && (this.gap > last.gap || startsOtherwise(cells, last.cells));
    const isLast = (isTotal || isApart) && !nextFilled(this.grid, lineCount, 1, this.header.separator).cells;
    const taken = (): string => `${describeValue(data)} is taken for its data`;
    if (isTotal ? isShort || (isLast && this.names.length > 1) : isShort && isLast)
      return { problem: `${describeValue(label)} is a total or a note, and no row of the table` };
    if (isShort)
      return { doubt: `the row has ${fields.length} of the header's ${this.names.length} values, and ${taken()}` };
    if (isTotal || isLast) return { doubt: `the row may be a total or a note, and ${taken()}` };
    const isHeading =
      simplifyHeader(data) === this.names[this.places[0]] ||
      (!fields.some((field) => /\d/.test(field)) && placeOf(cells, this.options.data) >= 0);
    return isHeading ? { doubt: `the row may be a header, and ${taken()}` } : undefined;
  }
}

/** Reads the header of a CSV file or a sheet, and returns the reader of its rows. */
export function tableRows(grid: Grid, options: ListOptions): RowReader {
  const header = findHeader(grid, options);
  const table = new Table(grid, header, options);
  grid.lines.skip(header.ahead + header.lineCount);
  return () => table.next();
}
