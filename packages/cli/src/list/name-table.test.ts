import { expect, test } from 'vitest';
import { NameTable } from './name-table.js';

test('knows the line of each of 100,000 similar names, and no others', () => {
  const table = new NameTable();
  const lines = Array.from({ length: 100_000 }, (_, i) => i + 1);
  for (const line of lines) table.add(`T${line}`, line);
  expect(lines.filter((line) => table.lineOf(`T${line}`) !== line || table.lineOf(`t${line}`) !== undefined)).toEqual(
    [],
  );
});
