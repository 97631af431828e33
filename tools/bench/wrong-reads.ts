import { type Effort, explain } from 'aztec-code';
import { NEGATIVE_KINDS, renderNegative } from '../scenes/negatives.js';
import { printTable } from './measure.js';

/** What became of one image. */
interface Verdict {
  index: number;
  kind: string;
  /** It is a damaged symbol that turned out to be repairable, and was read right. */
  repaired: boolean;
  /** A symbol was reported as seen but not read. */
  unread: boolean;
  /** It gave a payload which it does not hold. */
  wrong: boolean;
}

export interface Tally {
  images: number;
  repaired: number;
  /** The indices of the images. */
  unread: number[];
  wrong: number[];
}

/** Kinds that show no part of a symbol. A report of an unread one there is false, and is listed. */
const WITHOUT_CORE = ['noise', 'print', 'other barcodes', 'QR and Data Matrix, punched'];

async function judge(index: number, seed: string, effort: Effort): Promise<Verdict> {
  const { kind, image, original } = await renderNegative(index, seed);
  const { symbols, unread } = explain(image, { effort });
  const right = symbols.filter(({ bytes }) => original && Buffer.from(bytes).equals(original)).length;
  return { index, kind, repaired: right > 0, unread: unread.length > 0, wrong: right < symbols.length };
}

function tally(verdicts: Verdict[]): Record<string, Tally> {
  const entries = NEGATIVE_KINDS.map((kind): [string, Tally] => {
    const own = verdicts.filter((verdict) => verdict.kind === kind);
    const where = (name: 'repaired' | 'unread' | 'wrong'): number[] =>
      own.filter((verdict) => verdict[name]).map(({ index }) => index);
    return [
      kind,
      { images: own.length, repaired: where('repaired').length, unread: where('unread'), wrong: where('wrong') },
    ];
  });
  return Object.fromEntries(entries);
}

export async function tallyWrongReads(count: number, seed: string, effort: Effort): Promise<Record<string, Tally>> {
  const verdicts: Verdict[] = [];
  for (let index = 0; index < count; index++) verdicts.push(await judge(index, seed, effort));
  return tally(verdicts);
}

/** Reads images that hold no valid symbol, and fails if any gives a payload. */
export async function wrongReads(count = '1400', seed = 'published', effort = 'thorough'): Promise<void> {
  const tallies = Object.entries(await tallyWrongReads(Number(count), seed, effort as Effort));
  const listed = (indices: number[]): string => (indices.length > 0 ? `${indices.length} (${indices})` : '0');
  printTable(
    ['Kind', 'Images', 'Read after all', 'Reported unread', 'Wrong'],
    tallies.map(([kind, { images, repaired, unread, wrong }]) => [
      kind,
      images,
      repaired,
      WITHOUT_CORE.includes(kind) ? listed(unread) : unread.length,
      listed(wrong),
    ]),
  );
  if (tallies.some(([, { wrong }]) => wrong.length > 0)) process.exitCode = 1;
}
