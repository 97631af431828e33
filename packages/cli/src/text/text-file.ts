import { isUtf8 } from 'node:buffer';
import { badArgument } from '@aztec-code/core/internal';
import { FileException, need } from '../errors.js';
import { EncodingJudge, markOf, wholeLines, wideEncoding } from './encoding.js';
import type { Iconv } from './weigh.js';

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface TextOptions {
  encoding?: string;
  /** Told once if Windows-1252 is assumed, or if a byte-order mark overrules `encoding`. */
  onAssumed?: (message: string) => void;
}

/** A byte-order mark, a character or so of UTF-16, and a file's signature show in this many bytes. */
const HEAD_BYTES = 4;

async function loadIconv(): Promise<Iconv> {
  return (await need('reading text', 'iconv-lite', import('iconv-lite'))).default;
}

/** The first chunk, long enough to tell a file's kind by, and all the chunks from that one on. */
export async function withHead(chunks: Chunks): Promise<[head: Buffer, all: AsyncGenerator<Buffer>]> {
  async function* joined(...parts: Chunks[]): AsyncGenerator<Buffer> {
    for (const part of parts) yield* part;
  }
  const rest = joined(chunks);
  let head = Buffer.alloc(0);
  for (let next = await rest.next(); !next.done; next = await rest.next()) {
    head = Buffer.concat([head, next.value]);
    if (head.length >= HEAD_BYTES) break;
  }
  return [head, joined([head], rest)];
}

/** The encoding that a text's start or the caller states. A byte-order mark outranks all else. */
function statedEncoding(head: Buffer, { encoding, onAssumed }: TextOptions, iconv: Iconv): string | undefined {
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw badArgument('--encoding', 'an encoding, such as utf-8, windows-1250 or shift_jis', encoding);
  const marked = markOf(head);
  if (marked && encoding !== undefined && iconv.decode(marked.mark, encoding) !== '')
    onAssumed?.(`the text is marked as ${marked.encoding.toUpperCase()}, and was read as that, not as ${encoding}`);
  return marked?.encoding ?? encoding ?? wideEncoding(head);
}

/** The chunks cut at line ends, each once the judge has seen it. */
async function* judged(chunks: Chunks, judge: EncodingJudge): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const lines = bytes.subarray(0, wholeLines(bytes));
    rest = bytes.subarray(lines.length);
    judge.add(lines);
    yield lines;
  }
  judge.add(rest);
  yield rest;
}

/** The encoding of a text that can be read twice, so that it is refused before any of it is used. */
export async function detectEncoding(chunks: Chunks, options: TextOptions): Promise<string> {
  const [iconv, [head, all]] = await Promise.all([loadIconv(), withHead(chunks)]);
  const stated = statedEncoding(head, options, iconv);
  if (stated) return stated;
  const judge = new EncodingJudge(iconv);
  for await (const _ of judged(all, judge));
  judge.settle();
  if (judge.note) options.onAssumed?.(judge.note);
  return judge.verdict ?? 'utf-8';
}

/** A text as it arrives, with no byte-order mark, and U+FFFD for bytes that cannot be read. Its encoding may be told on the way. */
export async function* decodeChunks(chunks: Chunks, options: TextOptions): AsyncGenerator<string> {
  const [iconv, [head, all]] = await Promise.all([loadIconv(), withHead(chunks)]);
  const stated = statedEncoding(head, options, iconv);
  let decoder = stated === undefined ? undefined : iconv.getDecoder(stated as 'utf-8');
  if (decoder) for await (const chunk of all) yield decoder.write(chunk);
  else {
    const judge = new EncodingJudge(iconv);
    for await (const bytes of judged(all, judge)) {
      judge.settle();
      if (!decoder && judge.note) options.onAssumed?.(judge.note);
      if (judge.verdict) decoder ??= iconv.getDecoder(judge.verdict as 'utf-8');
      yield decoder ? decoder.write(bytes) : bytes.toString('latin1');
    }
  }
  yield decoder?.end() ?? '';
}

/** A whole text. One with bytes that its encoding cannot read is refused. */
export async function decodeTextFile(bytes: Buffer, options: TextOptions = {}): Promise<string> {
  const [iconv, encoding] = await Promise.all([loadIconv(), detectEncoding([bytes], options)]);
  const text = iconv.decode(bytes, encoding as 'utf-8');
  // A text may also hold U+FFFD in its own right.
  const [isUtf16, lost] = [/^(?:utf-?16|ucs-?2)/i.test(encoding), text.indexOf('\ufffd')];
  const isWhole = isUtf16 ? bytes.length % 2 === 0 : lost < 0 || (/^utf-?8$/i.test(encoding) && isUtf8(bytes));
  if (isWhole) return text;
  const line = (lost < 0 ? text : text.slice(0, lost)).split(/\r\n?|\n/).length;
  throw new FileException(
    `line ${line} has bytes that are not ${encoding.toUpperCase()}; mend it, or name the right --encoding`,
  );
}
