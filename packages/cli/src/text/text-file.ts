import { badArgument } from '@aztec-code/core/internal';
import { need } from '../errors.js';
import { EncodingJudge, wholeLines, wideEncoding } from './encoding.js';

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface TextOptions {
  encoding?: string;
  /** Told once if Windows-1252 is assumed. */
  onAssumed?: (message: string) => void;
}

const ASSUMED = 'the text is not UTF-8, so Windows-1252 was assumed; --encoding names another';
/** A byte-order mark, and a character or so of UTF-16, show in this many bytes. */
const HEAD_BYTES = 4;

/** The chunks, with the first one long enough to tell a wide encoding by. */
async function* withHead(chunks: Chunks): AsyncGenerator<Buffer> {
  let head: Buffer | null = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < HEAD_BYTES ? bytes : null;
    if (!head) yield bytes;
  }
  if (head?.length) yield head;
}

/** The chunks cut at line ends, each with the encoding as far as it can be told by then. */
async function* judged(
  chunks: Chunks,
  settleEach: boolean,
): AsyncGenerator<{ bytes: Buffer; encoding: string | undefined }> {
  const judge = new EncodingJudge();
  let wide: string | undefined;
  let rest: Buffer | undefined;
  for await (const chunk of withHead(chunks)) {
    if (!rest) wide = wideEncoding(chunk);
    const bytes = rest?.length ? Buffer.concat([rest, chunk]) : chunk;
    const end = wide ? bytes.length : wholeLines(bytes);
    rest = bytes.subarray(end);
    if (!wide) await judge.add(bytes.subarray(0, end));
    if (settleEach) await judge.settle();
    yield { bytes: bytes.subarray(0, end), encoding: wide ?? judge.verdict };
  }
  const bytes = rest ?? Buffer.alloc(0);
  await judge.add(bytes);
  await judge.settle();
  yield { bytes, encoding: wide ?? judge.verdict };
}

/** The encoding of a text that can be read twice, so that it is refused before any of it is used. */
export async function detectEncoding(chunks: Chunks, onAssumed: TextOptions['onAssumed']): Promise<string> {
  let found: string | undefined;
  for await (const { encoding } of judged(chunks, false)) found = encoding;
  if (found?.startsWith('windows')) onAssumed?.(ASSUMED);
  return found ?? 'utf-8';
}

/** A text as it arrives, with no byte-order mark. With no `encoding`, that is told on the way. */
export async function* decodeChunks(chunks: Chunks, { encoding, onAssumed }: TextOptions): AsyncGenerator<string> {
  const { default: iconv } = await need('reading text', 'iconv-lite', import('iconv-lite'));
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw badArgument('--encoding', 'an encoding, such as utf-8, windows-1250 or shift_jis', encoding);
  let decoder = encoding === undefined ? undefined : iconv.getDecoder(encoding);
  if (decoder) for await (const chunk of chunks) yield decoder.write(chunk);
  else {
    for await (const { bytes, encoding: told } of judged(chunks, true)) {
      if (!decoder && told?.startsWith('windows')) onAssumed?.(ASSUMED);
      if (told) decoder ??= iconv.getDecoder(told as 'utf-8');
      yield decoder ? decoder.write(bytes) : bytes.toString('latin1');
    }
  }
  yield decoder?.end() ?? '';
}

export async function decodeTextFile(
  bytes: Buffer,
  encoding?: string,
  onAssumed?: TextOptions['onAssumed'],
): Promise<string> {
  let text = '';
  for await (const piece of decodeChunks([bytes], { encoding: encoding ?? (await detectEncoding([bytes], onAssumed)) }))
    text += piece;
  return text;
}
