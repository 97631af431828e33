import { createReadStream } from 'node:fs';
import { FileException } from '../errors.js';
import { pathOf, readChunks, type Source } from '../files/read/source.js';
import { statOf } from '../files/stat.js';
import { decodeChunks, detectEncoding, type TextOptions } from '../text/text-file.js';
import { csvRows } from './csv.js';
import { jsonRows } from './json-lines.js';
import { Lines, STARVED } from './lines.js';
import type { Columns, Row, RowReader } from './rows.js';

/** Small pieces of text die young, which keeps the heap from growing over a long list. */
const PIECE = 2048;

async function* refusingWorkbooks(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && ['504b0304', 'd0cf11e0'].includes(chunk.toString('hex', 0, 4)))
      throw new FileException('this is a workbook or an archive; save the sheet as CSV');
    // The first is left whole, so that the header can be told from what follows it.
    for (let at = 0, size = isFirst ? chunk.length : PIECE; at < chunk.length; at += size)
      yield chunk.subarray(at, at + size);
    isFirst = false;
    // A file's chunks come without waiting, and a signal's handler needs a turn.
    await new Promise(setImmediate);
  }
}

/** A file is looked through for its encoding first. A pipe is never stored, so its encoding is told on the way. */
async function* textOf(source: Source, { encoding, onAssumed }: TextOptions): AsyncGenerator<string | null> {
  if (source !== 0 && statOf(pathOf(source)).isFile()) {
    const told = encoding ?? (await detectEncoding(refusingWorkbooks(readChunks(source)), onAssumed));
    yield* decodeChunks(refusingWorkbooks(readChunks(source)), { encoding: told });
  } else
    yield* decodeChunks(refusingWorkbooks(source === 0 ? process.stdin : createReadStream(pathOf(source))), {
      encoding,
      onAssumed,
    });
  yield null;
}

function readerFor(lines: Lines, columns: Columns): RowReader {
  lines.skipBlanks();
  const first = lines.peek(0)?.trim() ?? '';
  if (/^\[\s*(?:\{|$)/.test(first))
    throw new FileException('this is a JSON array; write it as JSON Lines, with one object per line');
  return first.startsWith('{') ? jsonRows(lines, columns) : csvRows(lines, columns);
}

/** The rows of a CSV or JSON Lines file, each as soon as it has arrived. */
export async function* readList(source: Source, columns: Columns, options: TextOptions): AsyncGenerator<Row> {
  const lines = new Lines();
  let nextRow: RowReader | undefined;
  for await (const piece of textOf(source, options)) {
    lines.feed(piece);
    try {
      nextRow ??= readerFor(lines, columns);
      for (lines.skipBlanks(); lines.peek(0) !== undefined; lines.skipBlanks()) {
        const row = nextRow();
        if (row) yield row;
      }
    } catch (error) {
      if (error !== STARVED) throw error;
    }
  }
}
