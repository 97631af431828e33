import { createReadStream, readFileSync } from 'node:fs';
import { FileException } from '@aztec-code/files';
import { pathOf, type Source, statOf } from '@aztec-code/node/internal';
import { decodeChunks, encodingOf, withHead } from '../text.js';
import { csvGrid } from './csv.js';
import { NoHeaderException } from './header.js';
import { isJsonObject, jsonRows } from './json-lines.js';
import { Lines } from './lines.js';
import { type ListOptions, type Row, type RowReader, rowsOf } from './rows.js';
import { watchColumn } from './spoilt.js';
import { tableRows } from './table.js';
import { readWorkbook } from './workbook/read-workbook.js';

/** The first object of JSON Lines may be this far down. */
const MAX_REMARKS = 20;
const [ZIP, OLD_OFFICE] = ['504b0304', 'd0cf11e0'];

function readerFor(lines: Lines, options: ListOptions): RowReader {
  const asTable = (): RowReader => tableRows(csvGrid(lines, options.separator), options);
  if (options.headerLine || options.separator) return asTable();
  lines.skipBlanks();
  const first = lines.peek(0)?.trim() ?? '';
  if (/^\[\s*(?:\{|$)/.test(first))
    throw new FileException('this is a JSON array; write it as JSON Lines, with one object per line');
  if (first.startsWith('{')) return jsonRows(lines, options);
  try {
    return asTable();
  } catch (error) {
    const hasObject = (): boolean =>
      Array.from({ length: MAX_REMARKS }, (_, ahead) => lines.peek(ahead) ?? '').some(isJsonObject);
    if (error instanceof NoHeaderException && hasObject()) return jsonRows(lines, options);
    throw error;
  }
}

function readText(pieces: AsyncIterable<string>, options: ListOptions): AsyncGenerator<Row> {
  const lines = new Lines();
  async function* feeding(): AsyncGenerator<void> {
    for await (const piece of pieces) yield lines.feed(piece);
    yield lines.feed(null);
  }
  return rowsOf(lines, feeding(), () => readerFor(lines, options));
}

/** A file is one chunk, so its encoding is settled before any row is used. */
async function open(source: Source, options: ListOptions): Promise<AsyncIterable<Row>> {
  const isFile = source !== 0 && statOf(pathOf(source)).isFile();
  const [head, chunks] = await withHead(
    isFile ? [readFileSync(pathOf(source))] : source === 0 ? process.stdin : createReadStream(pathOf(source)),
  );
  const signature = head.toString('hex', 0, 4);
  if (signature === ZIP) return readWorkbook(chunks, options);
  if (signature === OLD_OFFICE)
    throw new FileException(
      'this is an .xls workbook, or one with a password; save the sheet as CSV, or as a plain .xlsx',
    );
  if (options.sheet !== undefined) throw new FileException('--sheet is for workbooks, and this is text');
  return readText(decodeChunks(chunks, isFile ? { encoding: await encodingOf(head, options) } : options), options);
}

/** The rows of a CSV or JSON Lines file or a workbook, each as soon as it has arrived. */
export async function* readList(source: Source, options: ListOptions): AsyncGenerator<Row> {
  const [doubtOfData, doubtOfName] = [watchColumn(), watchColumn()];
  for await (const row of await open(source, options)) {
    if ('data' in row)
      for (const doubt of [doubtOfData(row.data), doubtOfName(row.name ?? '')])
        if (doubt && !row.doubts.includes(doubt)) row.doubts.push(doubt);
    yield row;
  }
}
