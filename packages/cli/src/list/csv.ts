import { codeOf } from '@aztec-code/files';
import { parse } from 'csv-parse/sync';
import type { Cells, Grid } from './grid.js';
import type { Lines } from './lines.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** A quoted value may span this many lines; after that its quote is taken for a stray one. */
const MAX_RECORD_LINES = 200;
const STRAY_QUOTE: Cells = { fields: [], lineCount: 1, problem: 'a quote is not closed, or has text after it' };

/** Two stray quotes make one value of all the lines between them, which is valid CSV, so it can only be doubted. */
function swallowedRows(text: string[], last: number, separator: string, width: number): string | undefined {
  if (!text.slice(1).some((line) => line.split(separator[0]).length >= width)) return undefined;
  return `a quoted value runs on to line ${last}, over what looks like rows of their own; check its quotes`;
}

/**
 * Records are parsed one at a time so that a stray quote spoils only its own row: a parser that runs through the file
 * would swallow the rows after it.
 */
function recordAt(lines: Lines, ahead: number, separator: string): Cells | undefined {
  // A separator that ends in a space also matches without it.
  const delimiter = [separator, separator[0]];
  const first = lines.peek(ahead)?.replace(/[\r\n]+$/, '');
  if (first === undefined) return undefined;
  if (!first.includes('"')) {
    const unspaced = separator.length > 1 ? first.split(separator).join(separator[0]) : first;
    return { fields: unspaced.split(separator[0]), lineCount: 1 };
  }
  const text: string[] = [];
  for (let lineCount = 1; lineCount <= MAX_RECORD_LINES; lineCount++) {
    const line = lines.peek(ahead + lineCount - 1);
    if (line === undefined) break;
    text.push(line);
    if (!line.includes('"')) continue;
    try {
      const [fields] = parse(text.join(''), { delimiter });
      const doubt = swallowedRows(text, lines.number + ahead + lineCount - 1, separator, fields.length);
      return { fields, lineCount, doubt };
    } catch (error) {
      if (codeOf(error) === 'CSV_QUOTE_NOT_CLOSED') continue;
      // A quote inside a value that is not quoted, as in 5" disk, is plain text.
      if (lineCount > 1 || codeOf(error) !== 'INVALID_OPENING_QUOTE') break;
      const [fields] = parse(first, { delimiter, relax_quotes: true, skip_records_with_error: true });
      return fields ? { fields, lineCount } : STRAY_QUOTE;
    }
  }
  return STRAY_QUOTE;
}

/** The fields of a CSV file, under this separator or any common one. Values are kept exactly. */
export function csvGrid(lines: Lines, separator?: string): Grid {
  return { lines, separators: separator ? [separator] : SEPARATORS, at: (ahead, by) => recordAt(lines, ahead, by) };
}
