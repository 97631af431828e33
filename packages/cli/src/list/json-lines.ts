import { describeValue } from '@aztec-code/core/internal';
import { causeOf, FileException } from '@aztec-code/files';
import type { Lines } from './lines.js';
import { type ListOptions, type RowReader, simplifyHeader, valuesOf } from './rows.js';

/** The fields of a valid JSON object, each with the first token of its value as it is spelled. Parsing would lose that. */
function fieldsOf(text: string): [key: string, token: string][] {
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[{}[\]:]|[^\s,{}[\]:"]+/g) ?? [];
  const fields: [string, string][] = [];
  let depth = 0;
  tokens.forEach((token, i) => {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (token === ':' && depth === 1) fields.push([JSON.parse(tokens[i - 1]), tokens[i + 1]]);
  });
  return fields;
}

function textOf(fields: [string, string][], column: string): string {
  const named = fields.filter(([key]) => simplifyHeader(key) === simplifyHeader(column));
  if (named.length !== 1)
    throw new FileException(`the row has ${named.length || 'no'} fields named ${describeValue(column)}`);
  const [[, token]] = named;
  if (token.startsWith('"')) return JSON.parse(token);
  // Other programs lose a number's spelling and its digits past 2^53, so only a plain whole number is taken.
  if (Number.isSafeInteger(Number(token)) && String(Number(token)) === token) return token;
  throw new FileException(
    `the field ${describeValue(column)} must be a string in quotes, or a whole number of up to 15 digits`,
  );
}

function problemWith(text: string): string | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === 'object' && value !== null && !Array.isArray(value)
      ? undefined
      : 'the row is not a JSON object';
  } catch {
    return 'the row is not valid JSON';
  }
}

export function isJsonObject(text: string): boolean {
  return problemWith(text) === undefined;
}

/** The reader of a JSON Lines file: one object per line. */
export function jsonRows(lines: Lines, columns: ListOptions): RowReader {
  return () => {
    const [line, text] = [lines.number, lines.peek(0) as string];
    lines.skip(1);
    if (text.trim() === '') return null;
    const problem = problemWith(text);
    if (problem) return { line, problem };
    try {
      const fields = fieldsOf(text);
      return {
        line,
        ...valuesOf(columns, (column) => textOf(fields, column)),
        doubts: [],
      };
    } catch (error) {
      return { line, problem: causeOf(error) };
    }
  };
}
