import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileException } from '../errors.js';
import { readChunks, type Source } from '../files/read-file.js';
import { textPieces } from '../files/text-file.js';
import { csvRows } from './csv.js';
import { jsonRows } from './json-lines.js';
import { Lines } from './lines.js';
import type { Columns, Row } from './rows.js';

/** Telling the encoding takes a pass of its own, so a pipe is first copied to a file, which is removed on exit. */
function spool(source: Source): string {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'list');
  appendFileSync(path, '');
  for (const chunk of readChunks(source)) appendFileSync(path, chunk);
  return path;
}

function refuseWorkbook(path: Source): void {
  const [head] = readChunks(path);
  if (!head) throw new FileException('the list is empty');
  if (['504b0304', 'd0cf11e0'].includes(head.toString('hex', 0, 4)))
    throw new FileException('this is a workbook or an archive; save the sheet as CSV');
}

/** The rows of a CSV or JSON Lines file, read as they are asked for. */
export async function readList(source: Source, columns: Columns, encoding: string | undefined): Promise<Iterable<Row>> {
  const path = source !== 0 && statSync(source).isFile() ? source : spool(source);
  refuseWorkbook(path);
  const lines = new Lines(await textPieces(() => readChunks(path), encoding));
  let ahead = 0;
  while (lines.peek(ahead)?.trim() === '') ahead++;
  const first = lines.peek(ahead)?.trim() ?? '';
  if (/^\[\s*(?:\{|$)/.test(first))
    throw new FileException('this is a JSON array; write it as JSON Lines, with one object per line');
  return first.startsWith('{') ? jsonRows(lines, columns) : csvRows(lines, columns);
}
