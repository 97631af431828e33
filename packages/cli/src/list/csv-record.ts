import { parse } from 'csv-parse/sync';
import { codeOf } from '../errors.js';
import type { Lines } from './lines.js';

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
export function recordAt(lines: Lines, ahead: number, separator: string): CsvRecord {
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
