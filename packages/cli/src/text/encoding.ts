import { isAscii, isUtf8 } from 'node:buffer';
import { FileException } from '../errors.js';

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
/** The lines with anything but ASCII in them are weighed, this many bytes at a time. */
const SAMPLE_BYTES = 1 << 16;

/** The encoding that a text marks at its start, or that shows by the high bytes of its characters. */
export function wideEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  // The high byte of Latin, Greek, Cyrillic, Hebrew, Arabic and Thai letters is a control that no text holds.
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] < 8 || head[i] === 0x0e) counts[i & 3]++;
  const [even, odd] = [counts[0] + counts[2], counts[1] + counts[3]];
  if (head.length % 4 === 0 && Math.min(counts[1], counts[2]) > head.length / 5 && (head[0] === 0) !== (head[3] === 0))
    return head[0] === 0 ? 'utf-32be' : 'utf-32le';
  if (Math.max(even, odd) <= head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function refusal(problem: string, likeliest = 'NAME'): FileException {
  return new FileException(`the text ${problem}; name its encoding with --encoding ${likeliest}, or save it as UTF-8`);
}

/** Tells UTF-8 from Windows-1252 as a text goes by, and refuses any other. ASCII is both, and settles nothing. */
export class EncodingJudge {
  /** Undefined while all has been ASCII. */
  verdict: string | undefined;
  private hasUtf8 = false;
  private hasLegacy = false;
  private sample: string[] = [];
  private sampled = 0;

  /** Takes bytes that end between two characters. */
  async add(bytes: Buffer): Promise<void> {
    if (bytes.includes(0x1b) && ISO_2022.test(bytes.toString('latin1')))
      throw new FileException('the text looks like ISO-2022, which no --encoding reads; save it as UTF-8');
    if (isAscii(bytes)) return;
    const isValid = isUtf8(bytes);
    this.hasLegacy ||= !isValid;
    if (isValid && !this.verdict) this.verdict = 'utf-8';
    const lines = bytes
      .toString('latin1')
      .split(/(?<=[\r\n])/)
      .filter((line) => /[\x80-\xff]/.test(line));
    this.hasUtf8 ||= lines.some((line) => UTF_8_SEQUENCE.test(line) && isUtf8(Buffer.from(line, 'latin1')));
    if (!this.hasLegacy && this.sampled >= SAMPLE_BYTES) return;
    this.sample.push(...lines);
    this.sampled += lines.reduce((sum, line) => sum + line.length, 0);
    if (this.hasLegacy && this.sampled >= SAMPLE_BYTES) await this.settle();
  }

  /** Weighs what has been added. */
  async settle(): Promise<void> {
    if (!this.hasLegacy || this.sample.length === 0) return;
    const { weigh, WESTERN } = await import('./weigh.js');
    const likeliest = await weigh(Buffer.from(this.sample.join(''), 'latin1'));
    // Among many lines of Chinese or Japanese, a few pass for UTF-8 by chance.
    const isMixed = this.verdict === 'utf-8' || (this.hasUtf8 && (likeliest === WESTERN || this.sample.length < 50));
    if (isMixed) throw refusal('mixes UTF-8 with another encoding');
    if (likeliest !== WESTERN)
      throw refusal(`is not UTF-8, and looks more like ${likeliest} than like Windows-1252`, likeliest);
    this.verdict = WESTERN;
    [this.sample, this.sampled] = [[], 0];
  }
}

/** How many of the bytes come before the last line, which may go on. A very long one is cut between two characters. */
export function wholeLines(bytes: Buffer): number {
  const end = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
  if (end > 0 || bytes.length < SAMPLE_BYTES) return end;
  let cut = bytes.length - 1;
  while (cut > bytes.length - 4 && bytes[cut] >> 6 === 2) cut--;
  return cut;
}
