import {
  type Decoded,
  type DecodeOptions,
  explainStill,
  type PixelImage,
  Scanner,
  type ScannerOptions,
  type ScanOptions,
  type Unread,
} from '@aztec-code/aztec';

/** The work itself, which is the same in a worker and on the main thread. Jobs and answers are plain data. */

export type Job =
  | { kind: 'still'; image: PixelImage; options: DecodeOptions }
  | { kind: 'frame'; image: PixelImage; options: ScannerOptions; frame: ScanOptions }
  | { kind: 'forget'; bytes?: Uint8Array };

export type PlainSymbol = Omit<Decoded, 'symbol'> & { side: number; codeWords: number; words: Int32Array };

export interface Answer {
  symbols: PlainSymbol[];
  unread: Unread[];
  /** How many likely places the search of a still left at its limit on work. */
  unsearched?: number;
}

function toPlain({ symbol, ...fields }: Decoded): PlainSymbol {
  return {
    ...fields,
    side: symbol.getSize(),
    codeWords: symbol.getCodeWords(),
    words: symbol.getMatrix().getWords().slice(),
  };
}

/** A runner of jobs, whose frames all go to one `Scanner`. */
export function createRunner(): (job: Job) => Answer {
  let scanner: Scanner | undefined;
  return (job) => {
    if (job.kind === 'still') {
      const { symbols, unread, unsearched } = explainStill(job.image, job.options);
      return { symbols: symbols.map(toPlain), unread, unsearched: unsearched.length };
    }
    if (job.kind === 'forget') {
      scanner?.forget(job.bytes);
      return { symbols: [], unread: [] };
    }
    scanner ??= new Scanner(job.options);
    return { symbols: scanner.scan(job.image, job.frame).map(toPlain), unread: scanner.unread };
  };
}
