import { isAscii, isUtf8 } from 'node:buffer';
import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '../errors.js';
import { WESTERN } from './alphabets.js';
import { Sample } from './sample.js';
import type { Iconv } from './weigh.js';

/** Matched against the file's start as Latin-1. */
const BYTE_ORDER_MARKS: [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** UTF-8 for an accented letter or a punctuation mark, which Windows-1252 text does not hold by chance. */
const UTF_8_SEQUENCE = /\xc3[\x80-\xbf]|\xe2[\x80-\xbf]{2}/;
/** How ISO-2022 switches to Japanese or Korean, in bytes that are all ASCII. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that is the escape.
const ISO_2022 = /\x1b\$(?:[@B]|\)C)/;
/** In so few lines, none of a legacy encoding is such UTF-8 by chance. */
const FEW_LINES = 50;
const LONG_LINE_BYTES = 1 << 16;

/** The byte-order mark at a text's start, and the encoding that it stands for. */
export function markOf(head: Buffer): { mark: Buffer; encoding: string } | undefined {
  const start = head.toString('latin1', 0, 4);
  const [mark, encoding] = BYTE_ORDER_MARKS.find(([bytes]) => start.startsWith(bytes)) ?? [];
  return mark && encoding ? { mark: Buffer.from(mark, 'latin1'), encoding } : undefined;
}

/** The encoding that shows by the high bytes of a text's characters. */
export function wideEncoding(head: Buffer): string | undefined {
  // The high byte of Latin, Greek, Cyrillic, Hebrew, Arabic and Thai letters is a control that no text holds.
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] < 8 || head[i] === 0x0e) counts[i & 3]++;
  const [even, odd] = [counts[0] + counts[2], counts[1] + counts[3]];
  if (head.length % 4 === 0 && Math.min(counts[1], counts[2]) > head.length / 5 && (head[0] === 0) !== (head[3] === 0))
    return head[0] === 0 ? 'utf-32be' : 'utf-32le';
  if (Math.max(even, odd) <= head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Tells UTF-8 from Windows-1252 as a text goes by, and refuses any other. ASCII is both, and settles nothing. */
export class EncodingJudge {
  /** Undefined while all has been ASCII. */
  verdict: string | undefined;
  /** What a person should check, if that is Windows-1252. */
  note: string | undefined;
  private readonly sample: Sample;
  private weighed = 0;
  private line = 1;
  private last = '';
  /** The first line that is not UTF-8. */
  private bad: { line: number; bytes: Buffer } | undefined;
  /** From its piece on, the characters that are UTF-8 and are not, and the lines that plainly are. */
  private counts = { valid: 0, invalid: 0, plain: 0 };

  constructor(iconv: Iconv) {
    this.sample = new Sample(iconv);
  }

  /** Takes bytes that end between two characters. */
  add(bytes: Buffer): void {
    const text = bytes.toString('latin1');
    if (bytes.includes(0x1b) && ISO_2022.test(text))
      throw new FileException('the text looks like ISO-2022, which no --encoding reads; save it as UTF-8');
    const isValid = isUtf8(bytes);
    if (!isValid && bytes.includes(0))
      throw new FileException(
        `the text is not UTF-8, and may be UTF-16; name its encoding, as in --encoding utf-16${bytes.indexOf(0) % 2 ? 'le' : 'be'}`,
      );
    if (this.last === '\r' && text[0] === '\n') this.line--;
    this.last = text.at(-1) ?? this.last;
    if (isValid && !this.bad) {
      if (!isAscii(bytes)) this.verdict = 'utf-8';
      this.line += text.match(/\r\n?|\n/g)?.length ?? 0;
    } else {
      for (const line of text.split(/\r\n?|\n/)) this.addLine(line);
      // What follows the last line end goes on in the next piece.
      this.line--;
    }
  }

  private addLine(line: string): void {
    const number = this.line++;
    if (!/[\x80-\xff]/.test(line)) return;
    const bytes = Buffer.from(line, 'latin1');
    const isValid = isUtf8(bytes);
    if (!isValid) this.bad ??= { line: number, bytes };
    else if (UTF_8_SEQUENCE.test(line)) this.counts.plain++;
    for (const [character] of String(bytes).matchAll(/[^\0-\x7f]/gu))
      this.counts[character === '\ufffd' ? 'invalid' : 'valid']++;
    this.sample.add(line);
  }

  /** Weighs what has been added. */
  settle(): void {
    if (!this.bad) return;
    const { valid, invalid, plain } = this.counts;
    // Among lines of Chinese or Japanese, a few characters pass for UTF-8 by chance.
    if (this.verdict === 'utf-8' || valid >= 2 * invalid) throw this.notUtf8(this.bad);
    if (this.weighed < this.sample.size) {
      try {
        this.note = this.sample.judge();
      } catch (error) {
        if (plain === 0 || this.line > FEW_LINES) throw error;
      }
    }
    if (plain > 0) throw this.notUtf8(this.bad);
    [this.verdict, this.weighed] = [WESTERN, this.sample.size];
  }

  private notUtf8({ line, bytes }: { line: number; bytes: Buffer }): FileException {
    const [word] = /[^\s,;"]{0,20}\ufffd[^\s,;"]{0,20}/.exec(String(bytes)) ?? [];
    return new FileException(
      `the text mixes UTF-8 with a bad byte or another encoding, on line ${line} in ${describeValue(word)}; mend that, or --encoding utf-8 takes the other rows of a list`,
    );
  }
}

/** How many of the bytes come before the last line, which may go on. A very long one is cut between two characters. */
export function wholeLines(bytes: Buffer): number {
  const end = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
  if (end > 0 || bytes.length < LONG_LINE_BYTES) return end;
  let cut = bytes.length - 1;
  while (cut > bytes.length - 4 && bytes[cut] >> 6 === 2) cut--;
  return cut;
}
