import { isAscii, isUtf8 } from 'node:buffer';
import { badArgument, describeValue } from '@aztec-code/core/internal';
import { FileException, markedEncoding, need, wideEncoding } from '@aztec-code/files';
import type iconv from 'iconv-lite';

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;
type Iconv = typeof iconv;

export interface TextOptions {
  encoding?: string;
  /** Told once if the encoding is a guess, or if a byte-order mark overrules `encoding`. */
  onAssumed?: (message: string) => void;
}

const WESTERN = 'Windows-1252';
/** What Windows saves text in, around the world. */
const CODE_PAGES = [0, 1, 2, 3, 4, 5, 6, 7]
  .map((n) => `windows-125${n}`)
  .concat('cp874', 'cp932', 'cp949', 'gb18030', 'big5');
/**
 * Windows-1252 is the commonest, so it wins if its confidence reaches this share of the best. In a short text one letter
 * can sway the detector, so it also gets a lead, which is divided by the text's length.
 */
const NEAR_TIE = { share: 0.8, lead: 0.15 };
/** A byte-order mark, a character or so of UTF-16, and a file's signature show in this many bytes. */
const HEAD_BYTES = 4;
/** A pipe with no line end in this many bytes is no list, and is not waited for. */
const MAX_LINE_BYTES = 1 << 20;

async function loadIconv(): Promise<Iconv> {
  return (await need('reading text', 'iconv-lite', import('iconv-lite'))).default;
}

/** The encoding that a text's start or the caller states. A byte-order mark outranks all else. */
function statedEncoding(head: Buffer, { encoding, onAssumed }: TextOptions, iconv: Iconv): string | undefined {
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw badArgument('--encoding', 'an encoding, such as utf-8, windows-1250 or shift_jis', encoding);
  const marked = markedEncoding(head);
  if (marked && encoding !== undefined && iconv.decode(iconv.encode('\ufeff', marked), encoding) !== '')
    onAssumed?.(`the text is marked as ${marked.toUpperCase()}, and was read as that, not as ${encoding}`);
  return marked ?? encoding ?? wideEncoding(head);
}

/** The likeliest code page of a text that is not UTF-8. */
async function likeliestEncoding(bytes: Buffer, iconv: Iconv): Promise<string> {
  const { detectAll } = await need('guessing an encoding', 'jschardet', import('jschardet'));
  // The detector looks only at the start of what it is given.
  const sample = bytes.subarray(Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100));
  const guesses = detectAll(sample, { detectEncodings: CODE_PAGES, minimumThreshold: 0 });
  const best = guesses.find(({ encoding }) => encoding && !iconv.decode(bytes, encoding as 'utf-8').includes('\ufffd'));
  if (!best?.encoding)
    throw new FileException('this is no text in a known encoding; if it is text, name one with --encoding');
  const western = guesses.find(({ encoding }) => encoding === WESTERN);
  const isNearTie = western && western.confidence + NEAR_TIE.lead / sample.length >= NEAR_TIE.share * best.confidence;
  return isNearTie ? WESTERN : best.encoding;
}

/** Text in a code page passes for UTF-8 now and then. But most of its letters never do, nor does a whole Western line. */
function isPartlyUtf8(bytes: Buffer, westernLines: Buffer[]): boolean {
  const letters = String(bytes).match(/[^\0-\x7f]/gu) ?? [];
  const lost = letters.filter((letter) => letter === '\ufffd').length;
  return letters.length >= 3 * lost || westernLines.some((line) => !isAscii(line) && isUtf8(line));
}

/** UTF-8, or else a guess, of which a person is told. A text that is partly UTF-8 has no one encoding, and is refused. */
async function detectEncoding(bytes: Buffer, { onAssumed }: TextOptions, iconv: Iconv): Promise<string> {
  if (isUtf8(bytes)) return 'utf-8';
  const encoding = await likeliestEncoding(bytes, iconv);
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
  const bad = lines.findIndex((line) => !isUtf8(line));
  const valueIn = (text: string): string => describeValue(/[^\s,;"]{0,20}[^\0-\x7f][^,;"\t]*/.exec(text)?.[0]);
  if (isPartlyUtf8(bytes, encoding === WESTERN ? lines : []))
    throw new FileException(
      `the text mixes UTF-8 with a bad byte or another encoding, on line ${bad + 1} in ${valueIn(String(lines[bad]))}; mend that, or --encoding utf-8 takes the other rows of a list`,
    );
  onAssumed?.(
    `the text is not UTF-8, so ${encoding} was assumed, which reads ${valueIn(iconv.decode(lines[bad], encoding as 'utf-8'))}; if that is wrong, name the right one with --encoding`,
  );
  return encoding;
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

/** Lines are passed on as they arrive while they are UTF-8. From the first that is not, the rest is waited for. */
async function* decodeUnstated(chunks: Chunks, options: TextOptions, iconv: Iconv): AsyncGenerator<string> {
  const passed: Buffer[] = [];
  let waiting: Buffer[] = [];
  let isPassing = true;
  for await (const chunk of chunks) {
    waiting.push(chunk);
    if (!isPassing) continue;
    const bytes = Buffer.concat(waiting);
    const end = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
    if (bytes.length - end > MAX_LINE_BYTES)
      throw new FileException('a line is over a megabyte long, so this is no list');
    isPassing = isUtf8(bytes.subarray(0, end));
    if (!isPassing) continue;
    passed.push(bytes.subarray(0, end));
    waiting = [bytes.subarray(end)];
    yield bytes.toString('utf8', 0, end);
  }
  const encoding = await detectEncoding(Buffer.concat([...passed, ...waiting]), options, iconv);
  yield iconv.decode(Buffer.concat(waiting), encoding as 'utf-8');
}

/** A text as it arrives, with no byte-order mark, and U+FFFD for bytes that cannot be read. */
export async function* decodeChunks(chunks: Chunks, options: TextOptions): AsyncGenerator<string> {
  const [iconv, [head, all]] = await Promise.all([loadIconv(), withHead(chunks)]);
  const stated = statedEncoding(head, options, iconv);
  if (!stated) return yield* decodeUnstated(all, options, iconv);
  const decoder = iconv.getDecoder(stated as 'utf-8');
  for await (const chunk of all) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** The encoding of a whole text. */
export async function encodingOf(bytes: Buffer, options: TextOptions): Promise<string> {
  const iconv = await loadIconv();
  return statedEncoding(bytes, options, iconv) ?? detectEncoding(bytes, options, iconv);
}

/** A whole text. One with bytes that its encoding cannot read is refused. */
export async function decodeTextFile(bytes: Buffer, options: TextOptions = {}): Promise<string> {
  const [iconv, encoding] = await Promise.all([loadIconv(), encodingOf(bytes, options)]);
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
