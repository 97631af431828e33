import { describeValue } from '@aztec-code/core/internal';
import { parse } from 'csv-parse/sync';
import { codeOf, FileException } from '../errors.js';
import type { Lines } from './lines.js';
import { type Columns, type Row, simplifyHeader } from './rows.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** For a list of one column, whose values may hold any of the above. */
const NO_DELIMITER = '\uffff';
/** How far down the header may be. */
const MAX_TITLE_LINES = 50;
/** A quoted value may span this many lines; after that its quote is taken for a stray one. */
const MAX_RECORD_LINES = 200;

interface CsvRecord {
  /** Null if the quotes make no sense. */
  fields: string[] | null;
  lineCount: number;
}

/**
 * The record that starts `ahead` lines on. Records are parsed one at a time so that a stray quote spoils only its own
 * row: a parser that runs through the file would swallow the rows after it.
 */
function recordAt(lines: Lines, ahead: number, separator: string): CsvRecord {
  // A separator that ends in a space also matches without it.
  const delimiter = [separator, separator[0]];
  const first = (lines.peek(ahead) as string).replace(/[\r\n]+$/, '');
  if (!first.includes('"'))
    return { fields: first.split(separator).flatMap((part) => part.split(separator[0])), lineCount: 1 };
  let text = '';
  for (let lineCount = 1; lineCount <= MAX_RECORD_LINES; lineCount++) {
    const line = lines.peek(ahead + lineCount - 1);
    if (line === undefined) break;
    text += line;
    if (!line.includes('"')) continue;
    try {
      return { fields: parse(text, { delimiter })[0], lineCount };
    } catch (error) {
      if (codeOf(error) === 'CSV_QUOTE_NOT_CLOSED') continue;
      // A quote inside a value that is not quoted, as in 5" disk, is plain text.
      const isPlain = lineCount === 1 && codeOf(error) === 'INVALID_OPENING_QUOTE';
      const relaxed = isPlain
        ? parse(first, { delimiter, relax_quotes: true, skip_records_with_error: true })[0]
        : null;
      return { fields: relaxed ?? null, lineCount: 1 };
    }
  }
  return { fields: null, lineCount: 1 };
}

interface Header {
  ahead: number;
  delimiter: string;
  fields: string[];
  lineCount: number;
}

/** The widest, then earliest, row that names the wanted columns. What is above it is a title. */
function findHeader(lines: Lines, wanted: string[]): Header {
  const rows: Header[] = [];
  for (let ahead = 0; ahead < MAX_TITLE_LINES && lines.peek(ahead) !== undefined; ahead++) {
    for (const delimiter of DELIMITERS) {
      const { fields, lineCount } = recordAt(lines, ahead, delimiter);
      if (fields) rows.push({ ahead, delimiter, fields, lineCount });
    }
  }
  const width = ({ fields }: Header): number => fields.filter((field) => field.trim()).length;
  const has = (row: Header, column: string): boolean =>
    row.fields.some((field) => simplifyHeader(field) === simplifyHeader(column));
  const matches = rows.filter((row) => wanted.every((column) => has(row, column)));
  // A lone word above a wider header is a title that happens to be a column's name.
  const [header] = [
    ...matches.filter((row) => width(row) > 1),
    ...matches.sort((a, b) => b.fields.length - a.fields.length),
  ];
  if (!header) {
    const named = rows.filter((row) => wanted.some((column) => has(row, column)));
    const [likeliest] = (named.length > 0 ? named : rows).sort((a, b) => width(b) - width(a));
    if (!likeliest || width(likeliest) === 0) throw new FileException('the list is empty');
    const missing = wanted.filter((column) => !has(likeliest, column)).map(describeValue);
    throw new FileException(
      `no column is named ${missing.join(' or ')}; line ${likeliest.ahead + 1} has ${likeliest.fields.slice(0, 20).map(describeValue).join(', ')}`,
    );
  }
  const rival = matches.find(
    (row) => row.ahead === header.ahead && row.delimiter !== header.delimiter && row.fields.length > 1,
  );
  if (rival)
    throw new FileException(
      `the header on line ${header.ahead + 1} is ambiguous: it splits at both ${describeValue(header.delimiter)} and ${describeValue(rival.delimiter)}`,
    );
  if (header.fields.length === 1) return { ...header, delimiter: NO_DELIMITER };
  // In a list typed as `a, b, c`, the space belongs to the separator.
  const isSpaced = header.fields.slice(1).every((field) => field.startsWith(' '));
  return isSpaced ? { ...header, delimiter: `${header.delimiter} ` } : header;
}

function indexOfColumn({ fields, ahead }: Header, column: string): number {
  const indices = fields.flatMap((field, i) => (simplifyHeader(field) === simplifyHeader(column) ? [i] : []));
  if (indices.length === 1) return indices[0];
  throw new FileException(
    `the header on line ${ahead + 1} is ambiguous: ${indices.length} columns are named ${describeValue(column)}`,
  );
}

/** The rows of a CSV file, with any common delimiter. Values are kept exactly, as text. */
export function* csvRows(lines: Lines, columns: Columns): Generator<Row> {
  const header = findHeader(lines, columns.name === undefined ? [columns.data] : [columns.data, columns.name]);
  const dataAt = indexOfColumn(header, columns.data);
  const nameAt = columns.name === undefined ? undefined : indexOfColumn(header, columns.name);
  const width = header.fields.length;
  lines.skip(header.ahead + header.lineCount);
  while (lines.peek(0) !== undefined) {
    const line = lines.number;
    const { fields, lineCount } = recordAt(lines, 0, header.delimiter);
    lines.skip(lineCount);
    // A DOS end-of-file mark is as blank as white space.
    const filled = fields?.findLastIndex((field) => field.trim() !== '' && field !== '\x1a') ?? 0;
    if (filled < 0) continue;
    if (!fields) yield { line, problem: 'a quote is not closed, or has text after it' };
    else if (filled >= width)
      yield {
        line,
        problem: `the row has ${filled + 1} values, but the header has ${width}; quote values that hold ${describeValue(header.delimiter)}`,
      };
    else yield { line, data: fields[dataAt] ?? '', name: nameAt === undefined ? undefined : (fields[nameAt] ?? '') };
  }
}
