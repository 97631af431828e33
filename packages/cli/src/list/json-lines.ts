import { describeValue } from '@aztec-code/core/internal';
import { causeOf, FileException } from '../errors.js';
import type { Lines } from './lines.js';
import { type Columns, type Row, simplifyHeader } from './rows.js';

function textOf(object: Record<string, unknown>, column: string, source: string): string {
  const keys = Object.keys(object).filter((key) => simplifyHeader(key) === simplifyHeader(column));
  if (keys.length !== 1)
    throw new FileException(`the row has ${keys.length || 'no'} fields named ${describeValue(column)}`);
  const value = object[keys[0]];
  if (typeof value === 'string') return value;
  // Parsing loses a number's spelling and its digits past 2^53, so only a plain whole number is taken.
  if (Number.isSafeInteger(value) && new RegExp(`:\\s*${value}\\s*[,}]`).test(source)) return String(value);
  throw new FileException(
    `the field ${describeValue(column)} must be a string in quotes, or a whole number of up to 15 digits`,
  );
}

function parseObject(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text);
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  } catch {
    throw new FileException('the row is not valid JSON');
  }
  throw new FileException('the row is not a JSON object');
}

/** The rows of a JSON Lines file: one object per line. */
export function* jsonRows(lines: Lines, columns: Columns): Generator<Row> {
  for (let text = lines.peek(0); text !== undefined; text = lines.peek(0)) {
    const line = lines.number;
    lines.skip(1);
    if (text.trim() === '') continue;
    let row: Row;
    try {
      const object = parseObject(text);
      row = {
        line,
        data: textOf(object, columns.data, text),
        name: columns.name && textOf(object, columns.name, text),
      };
    } catch (error) {
      row = { line, problem: causeOf(error) };
    }
    yield row;
  }
}
