import { createReadStream } from 'node:fs';
import { FileException } from '../errors.js';
import { pathOf, readChunks, type Source } from '../files/read/source.js';
import { statOf } from '../files/stat.js';
import { type Chunks, decodeChunks, detectEncoding, withHead } from '../text/text-file.js';
import { csvGrid } from './csv.js';
import { NoHeaderException } from './header.js';
import { isJsonObject, jsonRows } from './json-lines.js';
import { Lines } from './lines.js';
import { type ListOptions, type Row, type RowReader, rowsOf } from './rows.js';
import { watchColumn } from './spoilt.js';
import { tableRows } from './table.js';

/** Small pieces of text die young, which keeps the heap from growing over a long list. */
const PIECE = 2048;
/** The first object of JSON Lines may be this far down. */
const MAX_REMARKS = 20;
const [ZIP, OLD_OFFICE] = ['504b0304', 'd0cf11e0'];

async function* inPieces(chunks: Chunks): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of chunks) {
    // The first is left whole, so that the header can be told from what follows it.
    for (let at = 0, size = isFirst ? chunk.length : PIECE; at < chunk.length; at += size)
      yield chunk.subarray(at, at + size);
    isFirst = false;
    // A file's chunks come without waiting, and a signal's handler needs a turn.
    await new Promise(setImmediate);
  }
}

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

/** A file is looked through for its encoding first. A pipe is never stored, so its encoding is told on the way. */
async function open(source: Source, options: ListOptions): Promise<AsyncIterable<Row>> {
  const isFile = source !== 0 && statOf(pathOf(source)).isFile();
  const [head, chunks] = await withHead(
    isFile ? readChunks(source) : source === 0 ? process.stdin : createReadStream(pathOf(source)),
  );
  const signature = head.toString('hex', 0, 4);
  if (signature === ZIP) return (await import('./workbook/read-workbook.js')).readWorkbook(chunks, options);
  if (signature === OLD_OFFICE)
    throw new FileException(
      'this is an .xls workbook, or one with a password; save the sheet as CSV, or as a plain .xlsx',
    );
  if (options.sheet !== undefined) throw new FileException('--sheet is for workbooks, and this is text');
  const told = isFile ? { encoding: await detectEncoding(inPieces(readChunks(source)), options) } : options;
  return readText(decodeChunks(inPieces(chunks), told), options);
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
