import { describeValue } from '@aztec-code/core/internal';
import { findHeader, type Header, indexOfColumn } from './csv-header.js';
import { recordAt } from './csv-record.js';
import type { Lines } from './lines.js';
import type { Columns, RowReader } from './rows.js';

/** Two stray quotes make one value of all the lines between them, which is valid CSV, so it can only be warned of. */
function swallowedRows(lines: Lines, lineCount: number, { delimiter, fields }: Header): string | undefined {
  const looksLikeRow = (ahead: number): boolean =>
    (lines.peek(ahead) as string).split(delimiter[0]).length >= fields.length;
  if (!Array.from({ length: lineCount - 1 }, (_, i) => i + 1).some(looksLikeRow)) return undefined;
  return `a quoted value runs on to line ${lines.number + lineCount - 1}, over what looks like rows of their own; check its quotes`;
}

/** Reads the header of a CSV file, with any common delimiter, and returns the reader of its rows. Values are kept exactly. */
export function csvRows(lines: Lines, columns: Columns): RowReader {
  const header = findHeader(lines, columns.name === undefined ? [columns.data] : [columns.data, columns.name]);
  const dataAt = indexOfColumn(header, columns.data);
  const nameAt = columns.name === undefined ? undefined : indexOfColumn(header, columns.name);
  const width = header.fields.length;
  lines.skip(header.ahead + header.lineCount);
  return () => {
    const line = lines.number;
    const { fields, lineCount } = recordAt(lines, 0, header.delimiter);
    const warning = lineCount > 1 ? swallowedRows(lines, lineCount, header) : undefined;
    lines.skip(lineCount);
    if (!fields) return { line, problem: 'a quote is not closed, or has text after it' };
    // A DOS end-of-file mark is as blank as white space.
    const filled = fields.findLastIndex((field) => field.trim() !== '' && field !== '\x1a');
    if (filled < 0) return null;
    if (filled >= width)
      return {
        line,
        problem: `the row has ${filled + 1} values, but the header has ${width}; quote values that hold ${describeValue(header.delimiter)}`,
      };
    return {
      line,
      data: fields[dataAt] ?? '',
      name: nameAt === undefined ? undefined : (fields[nameAt] ?? ''),
      warning,
    };
  };
}
