import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '@aztec-code/files';
import { type Cells, type Grid, isBlank, NO_SEPARATOR, nextFilled, widthOf } from './grid.js';
import { columnsOf, type ListOptions, simplifyHeader } from './rows.js';

/** How far down the header may be. */
const MAX_PREAMBLE = 50;

/** A line as one separator splits it. */
export interface Header extends Cells {
  ahead: number;
  line: number;
  separator: string;
}

/** No line names the columns. */
export class NoHeaderException extends FileException {}

export function placeOf({ fields }: Cells, column: string): number {
  return fields.map(simplifyHeader).indexOf(simplifyHeader(column));
}

function shown({ fields }: Cells): string {
  return fields
    .slice(0, Math.min(20, widthOf({ fields })))
    .map(describeValue)
    .join(', ');
}

function isSame(a: Cells, b: Cells): boolean {
  const [first, second] = [a, b].map((row) => row.fields.slice(0, widthOf(row)).map(simplifyHeader).join('\n'));
  return first === second;
}

/**
 * The header is the first row that names the columns. If a later one that names them starts a table too, that one is
 * taken where the first is a preamble to it, and otherwise the list is refused.
 */
class HeaderFinder {
  private readonly wanted: string[];

  constructor(
    private readonly grid: Grid,
    private readonly options: ListOptions,
  ) {
    this.wanted = columnsOf(options);
  }

  find(): Header {
    const { grid, options } = this;
    const first = this.first(options.headerLine ? 1 : MAX_PREAMBLE);
    if (options.headerLine) return first;
    let header = first;
    // Of a pipe, the row below is waited for, and no more.
    this.below(first);
    for (let ahead = first.ahead + first.lineCount; ahead < Math.min(MAX_PREAMBLE, grid.lines.available); ahead++) {
      const [row] = this.naming(ahead);
      if (!row || !this.isRival(row, header)) continue;
      if (!this.isPreamble(header, row))
        throw new FileException(
          `the header is ambiguous: line ${header.line} and line ${row.line} both name ${describeValue(options.data)}; --header-line settles it`,
        );
      header = row;
    }
    const reason =
      header !== first
        ? `line ${first.line} names ${describeValue(options.data)} too`
        : this.continues(header) && 'it looks like the rows above it';
    if (reason)
      options.onInferred?.(
        `line ${header.line} (${shown(header)}) was taken for the header, though ${reason}; --header-line settles it`,
      );
    return header;
  }

  private first(lineCount: number): Header {
    const seen: Header[] = [];
    for (let ahead = 0; ahead < lineCount && this.grid.lines.peek(ahead) !== undefined; ahead++) {
      const [header, other] = this.naming(ahead);
      if (!header) seen.push(...this.splits(ahead));
      if (!header || (ahead > 0 && this.isData(header))) continue;
      if (!(other?.fields.length > 1)) return header;
      throw new FileException(
        `the header on line ${header.line} is ambiguous: it splits at both ${describeValue(header.separator)} and ${describeValue(other.separator)}; --separator settles it`,
      );
    }
    throw this.missing(seen);
  }

  private splits(ahead: number): Header[] {
    const { separators, lines, at } = this.grid;
    const splits = separators.map((separator) => ({
      ...(at(ahead, separator) as Cells),
      ahead,
      line: lines.number + ahead,
      separator,
    }));
    return splits.sort((a, b) => widthOf(b) - widthOf(a) || b.fields.length - a.fields.length);
  }

  /** The ways to split a line so that it names the columns, the widest first. */
  private naming(ahead: number): Header[] {
    return this.splits(ahead).filter((row) => this.wanted.every((column) => placeOf(row, column) >= 0));
  }

  private above({ ahead, separator }: Header): ReturnType<typeof nextFilled> {
    return nextFilled(this.grid, ahead - 1, -1, separator);
  }

  private below({ ahead, lineCount, separator }: Header): ReturnType<typeof nextFilled> {
    return nextFilled(this.grid, ahead + lineCount, 1, separator);
  }

  /** Whether more blank lines are above a row than below it. */
  private isSetOff(row: Header): boolean {
    return this.above(row).gap > this.below(row).gap;
  }

  /** Whether a row has the shape of the one above it, in a table that is at least `width` wide. */
  private continues(row: Header, width = 0): boolean {
    const { cells } = this.above(row);
    return (
      cells?.fields.length === row.fields.length &&
      Math.max(width, widthOf(cells)) >= widthOf(row) &&
      !this.isSetOff(row)
    );
  }

  private hasTable(row: Header): boolean {
    const { cells } = this.below(row);
    return cells !== undefined && (row.separator === NO_SEPARATOR || cells.fields.length === row.fields.length);
  }

  /** A value that happens to be the column's name is also in the row next to it. */
  private isData(row: Header): boolean {
    const place = placeOf(row, this.options.data);
    const neighbours = [this.continues(row) && this.above(row).cells, this.below(row).cells];
    return neighbours.some((other) => other && placeOf(other, this.options.data) === place && !isSame(other, row));
  }

  /** Whether a later row that names the columns may be the header. Numbers beside the name speak for a row of data. */
  private isRival(row: Header, header: Header): boolean {
    if (widthOf(row) === 1 || isSame(row, header) || !this.hasTable(row) || this.isData(row)) return false;
    const numbers = row.fields.filter((field) => /\d/.test(field)).length;
    if (!this.continues(row, widthOf(header))) return numbers < widthOf(row) - 1 || this.isSetOff(row);
    return numbers === 0 && placeOf(row, this.options.data) !== placeOf(header, this.options.data);
  }

  /** Whether a row starts no table, or a narrower one that is set off above another, or padded to that one's width. */
  private isPreamble(row: Header, later: Header): boolean {
    if (widthOf(row) > 1 && (this.continues(row) || !this.hasTable(row))) return true;
    const isPadded = row.separator === NO_SEPARATOR || row.fields.length === later.fields.length;
    return widthOf(row) < widthOf(later) && (isPadded || this.isSetOff(later));
  }

  private missing(rows: Header[]): FileException {
    const named = rows.filter((row) => this.wanted.some((column) => placeOf(row, column) >= 0));
    const [likeliest] = (named.length > 0 ? named : rows).sort((a, b) => widthOf(b) - widthOf(a));
    const { headerLine } = this.options;
    if (!likeliest || widthOf(likeliest) === 0)
      return new NoHeaderException(headerLine ? `line ${headerLine} has no header` : 'the list is empty');
    const missing = this.wanted.filter((column) => placeOf(likeliest, column) < 0).map(describeValue);
    return new NoHeaderException(
      `no column is named ${missing.join(' or ')}; line ${likeliest.line} has ${shown(likeliest)}`,
    );
  }
}

/** Finds a table's header, and the separator of its rows. */
export function findHeader(grid: Grid, options: ListOptions): Header {
  const { lines, separators } = grid;
  const isAbove = (): boolean =>
    options.headerLine
      ? lines.number < options.headerLine && lines.peek(0) !== undefined
      : isBlank(grid.at(0, separators[0]));
  while (isAbove()) lines.skip(1);
  const header = new HeaderFinder(grid, options).find();
  if (header.fields.length === 1) return separators.length > 1 ? { ...header, separator: NO_SEPARATOR } : header;
  // In a list typed as `a, b, c`, the space belongs to the separator.
  const isSpaced = header.fields.slice(1).every((field) => field.startsWith(' '));
  return isSpaced && header.separator !== NO_SEPARATOR ? { ...header, separator: `${header.separator} ` } : header;
}
