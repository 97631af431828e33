import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '../errors.js';
import { recordAt } from './csv-record.js';
import type { Lines } from './lines.js';
import { simplifyHeader } from './rows.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** For a list of one column, whose values may hold any of the above. */
const NO_DELIMITER = '\uffff';
/** How far down the header may be. */
const MAX_TITLE_LINES = 50;

/** A line as one delimiter splits it. */
export interface Header {
  ahead: number;
  line: number;
  delimiter: string;
  fields: string[];
  lineCount: number;
}

function widthOf({ fields }: Header): number {
  return fields.filter((field) => field.trim()).length;
}

function has({ fields }: Header, column: string): boolean {
  return fields.some((field) => simplifyHeader(field) === simplifyHeader(column));
}

/** Finds the first line that names the wanted columns and is no row of data. What is above it is a title. */
class HeaderFinder {
  constructor(
    private readonly lines: Lines,
    private readonly wanted: string[],
  ) {}

  find(): Header {
    const seen: Header[] = [];
    let dataWidth = 0;
    for (let ahead = 0; ahead < MAX_TITLE_LINES && this.lines.peek(ahead) !== undefined; ahead++) {
      const splits = this.splits(ahead);
      const [header, rival] = splits
        .filter((row) => this.namesAll(row))
        .sort((a, b) => widthOf(b) - widthOf(a) || b.fields.length - a.fields.length);
      // The last of such rows has no row below to give it away.
      if (header && ahead > 0 && (header.fields.length === dataWidth || this.looksLikeData(header)))
        dataWidth = header.fields.length;
      else if (header) {
        if (rival?.fields.length > 1)
          throw new FileException(
            `the header on line ${header.line} is ambiguous: it splits at both ${describeValue(header.delimiter)} and ${describeValue(rival.delimiter)}`,
          );
        return widthOf(header) > 1 ? header : this.belowLoneWord(header);
      }
      if (!header) seen.push(...splits);
    }
    throw this.missing(seen);
  }

  private splits(ahead: number, delimiters = DELIMITERS): Header[] {
    return delimiters.flatMap((delimiter) => {
      const { fields, lineCount } = recordAt(this.lines, ahead, delimiter);
      return fields ? { ahead, line: this.lines.number + ahead, delimiter, fields, lineCount } : [];
    });
  }

  private namesAll(row: Header): boolean {
    return this.wanted.every((column) => has(row, column));
  }

  private rowBelow({ ahead, lineCount, delimiter }: Header): Header | undefined {
    let next = ahead + lineCount;
    while (next < 2 * MAX_TITLE_LINES && this.lines.peek(next)?.trim() === '') next++;
    return this.lines.peek(next) === undefined ? undefined : this.splits(next, [delimiter])[0];
  }

  /** A row whose value happens to be the column's name has numbers beside that, or the same value below it. */
  private looksLikeData(row: Header): boolean {
    const numbers = row.fields.filter(
      (field) => /\d/.test(field) && !this.wanted.some((column) => simplifyHeader(column) === simplifyHeader(field)),
    );
    const below = this.rowBelow(row);
    const repeats = below !== undefined && this.namesAll(below) && below.fields.join() !== row.fields.join();
    return repeats || (this.wanted.length === 1 && numbers.length > 0 && numbers.length === widthOf(row) - 1);
  }

  /** A lone word is the header of one column, unless it is a title that happens to be the name of a column below. */
  private belowLoneWord(word: Header): Header {
    const { lines } = this;
    this.rowBelow(word);
    for (let ahead = word.ahead + 1; ahead < Math.min(MAX_TITLE_LINES, lines.available); ahead++) {
      const wider = this.splits(ahead).find((row) => widthOf(row) > 1 && this.namesAll(row));
      if (!wider || this.looksLikeData(wider) || this.rowBelow(wider)?.fields.length !== wider.fields.length) continue;
      if (word.fields.length > 1 || lines.peek(ahead - 1)?.trim() === '') return wider;
      throw new FileException(
        `the header is ambiguous: line ${word.line} and line ${wider.line} both name ${describeValue(this.wanted[0])}; put an empty line under a title, or quote the values of a single column`,
      );
    }
    return word;
  }

  private missing(rows: Header[]): FileException {
    const named = rows.filter((row) => this.wanted.some((column) => has(row, column)));
    const [likeliest] = (named.length > 0 ? named : rows).sort((a, b) => widthOf(b) - widthOf(a));
    if (!likeliest || widthOf(likeliest) === 0) return new FileException('the list is empty');
    const missing = this.wanted.filter((column) => !has(likeliest, column)).map(describeValue);
    return new FileException(
      `no column is named ${missing.join(' or ')}; line ${likeliest.line} has ${likeliest.fields.slice(0, 20).map(describeValue).join(', ')}`,
    );
  }
}

export function findHeader(lines: Lines, wanted: string[]): Header {
  const header = new HeaderFinder(lines, wanted).find();
  if (header.fields.length === 1) return { ...header, delimiter: NO_DELIMITER };
  // In a list typed as `a, b, c`, the space belongs to the separator.
  const isSpaced = header.fields.slice(1).every((field) => field.startsWith(' '));
  return isSpaced ? { ...header, delimiter: `${header.delimiter} ` } : header;
}

export function indexOfColumn({ fields, line }: Header, column: string): number {
  const indices = fields.flatMap((field, i) => (simplifyHeader(field) === simplifyHeader(column) ? [i] : []));
  if (indices.length === 1) return indices[0];
  throw new FileException(
    `the header on line ${line} is ambiguous: ${indices.length} columns are named ${describeValue(column)}`,
  );
}
