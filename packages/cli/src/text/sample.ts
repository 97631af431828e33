import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '../errors.js';
import { IDEOGRAPHS, WESTERN } from './alphabets.js';
import { type Iconv, weigh } from './weigh.js';

/** Past this many different words, only one with a byte that is new is kept. */
const MAX_WORDS = 2000;
/** A longer value is shown by its word alone. */
const MAX_SHOWN_BYTES = 32;
const [VALUES_IN_NOTE, VALUES_IN_REFUSAL, MAX_OFFERS] = [8, 3, 4];
/** A reading is offered if it costs at most this much more than the best, and a quarter of that one's cost. */
const OFFER_MARGIN = 6;

/** The second byte of an East Asian character may be any from 0x40 on. */
const WORD = /[\x40-\xff]+/g;
const HIGH_BYTES = /[\x80-\xff]/g;

/** The words of a text that are not ASCII, by which its legacy encoding is told and shown. Bytes are held as Latin-1. */
export class Sample {
  /** Each word, with the value that it was first seen in. */
  private readonly words = new Map<string, string>();
  private readonly bytes = new Set<string>();

  constructor(private readonly iconv: Iconv) {}

  get size(): number {
    return this.words.size;
  }

  add(line: string): void {
    for (const { 0: word, index } of line.matchAll(WORD)) {
      const high = word.match(HIGH_BYTES);
      if (!high || this.words.has(word)) continue;
      if (this.size >= MAX_WORDS && high.every((byte) => this.bytes.has(byte))) continue;
      const before = line
        .slice(Math.max(0, index - MAX_SHOWN_BYTES), index)
        .split(/[,;\t"|]/)
        .at(-1);
      const [after] = line.slice(index + word.length).split(/[,;\t"|\r\n]/, 1);
      const value = before + word + after;
      this.words.set(word, value.length > MAX_SHOWN_BYTES ? word : value);
      for (const byte of high) this.bytes.add(byte);
    }
  }

  /** The note for a text that is taken to be Windows-1252. Any other is refused, with its likely readings. */
  judge(): string {
    const readings = weigh(this.words.keys(), this.iconv);
    const [best, second] = readings;
    if (best.encoding === WESTERN) {
      const shown = this.show(this.telling(second.encoding, VALUES_IN_NOTE), WESTERN);
      return `the text is not UTF-8, so Windows-1252 was assumed, which reads ${shown}; --encoding names another`;
    }
    // The many alphabets that read a short text somehow must not crowd out the few East Asian sets.
    const likely = readings
      .filter(({ cost }) => cost <= 1.25 * best.cost + OFFER_MARGIN)
      .filter(({ encoding }, rank) => rank < MAX_OFFERS || encoding in IDEOGRAPHS);
    const values = this.telling(best.encoding, VALUES_IN_REFUSAL);
    const offers = [...new Set([...likely.map(({ encoding }) => encoding), WESTERN])].map(
      (encoding) => `--encoding ${encoding} reads ${this.show(values, encoding)}`,
    );
    throw new FileException(
      `the text is not UTF-8; save it as that, or name the encoding that looks right: ${offers.join('; ')}`,
    );
  }

  private read(value: string, encoding: string): string {
    return this.iconv.decode(Buffer.from(value, 'latin1'), encoding as 'utf-8');
  }

  private show(values: string[], encoding: string): string {
    return values.map((value) => describeValue(this.read(value, encoding).trim())).join(', ');
  }

  /** Values that each show a byte which those before them do not. Those come first that the rival reads otherwise. */
  private telling(rival: string, most: number): string[] {
    const isAlike = (value: string): number => Number(this.read(value, rival) === this.read(value, WESTERN));
    const values = [...this.words.values()].map((value) => ({ value, rank: isAlike(value) }));
    const shown = new Set<string>();
    const showsMore = (value: string): boolean =>
      shown.size < (value.match(HIGH_BYTES) ?? []).reduce((all, byte) => all.add(byte), shown).size;
    return values
      .sort((a, b) => a.rank - b.rank)
      .map(({ value }) => value)
      .filter(showsMore)
      .slice(0, most);
  }
}
