import { isUtf8 } from 'node:buffer';
import { badArgument } from '@aztec-code/core/internal';
import { FileException } from '../errors.js';

/** Small pieces of text die young, which keeps the heap from growing over a long list. */
const PIECE_BYTES = 2048;

/** Matched against the file's start as Latin-1. */
const BYTE_ORDER_MARKS: [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Bytes that Windows-1252 lacks, or more accented letters in a row than Western text has. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[\x80-\xff]{6}/;
/** UTF-8 for an accented letter or a punctuation mark, which Windows-1252 text does not hold by chance. */
const UTF_8_SEQUENCE = /\xc3[\x80-\xbf]|\xe2[\x80-\xbf]{2}/;

function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  // With no mark, UTF-16 shows by the zero half of its ASCII characters.
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i & 1]++;
  if (Math.max(...zeros) <= head.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The encoding of a text file: the one it marks, else UTF-8 if it is valid as such, else Windows-1252 if it looks it. */
function detectEncoding(chunks: Iterable<Buffer>): string {
  let [valid, western, mixed] = [true, true, false];
  let carried: Buffer | undefined;
  const inspect = (bytes: Buffer): void => {
    const text = bytes.toString('latin1');
    valid &&= isUtf8(bytes);
    western &&= !NOT_WESTERN.test(text);
    mixed ||= UTF_8_SEQUENCE.test(text);
  };
  for (const chunk of chunks) {
    const marked = carried ? undefined : markedEncoding(chunk);
    if (marked) return marked;
    const bytes = carried?.length ? Buffer.concat([carried, chunk]) : chunk;
    // Cut before the last character, which the chunk may have split.
    let end = bytes.length - 1;
    while (end > 0 && end > bytes.length - 4 && bytes[end] >> 6 === 2) end--;
    inspect(bytes.subarray(0, end));
    carried = bytes.subarray(end);
  }
  if (carried) inspect(carried);
  if (valid) return 'utf-8';
  if (western && !mixed) return 'windows-1252';
  const problem = western ? 'mixes UTF-8 with another encoding' : 'is in neither UTF-8, UTF-16 nor Windows-1252';
  throw new FileException(`the text ${problem}; name its encoding with --encoding, or save it as UTF-8`);
}

/** A text file's content in pieces, with no byte-order mark. `chunks` is called twice unless `encoding` is given. */
export async function textPieces(chunks: () => Iterable<Buffer>, encoding?: string): Promise<Iterable<string>> {
  const { default: iconv } = await import('iconv-lite');
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw badArgument('--encoding', 'an encoding, such as utf-8, windows-1250 or shift_jis', encoding);
  }
  const decoder = iconv.getDecoder((encoding ?? detectEncoding(chunks())) as 'utf-8');
  return (function* (): Generator<string> {
    for (const chunk of chunks()) {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decoder.write(chunk.subarray(at, at + PIECE_BYTES));
    }
    yield decoder.end() ?? '';
  })();
}

export async function decodeTextFile(bytes: Buffer, encoding?: string): Promise<string> {
  return [...(await textPieces(() => [bytes], encoding))].join('');
}
