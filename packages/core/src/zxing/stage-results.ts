import type { BitMatrix } from '../bits/bit-matrix.js';
import type { ResultPoint } from './result.js';

/** What a detector hands to a decoder: a symbol's modules, and where it was found. */
export class DetectorResult {
  constructor(
    private readonly bits: BitMatrix,
    private readonly points: ResultPoint[],
  ) {}

  /** The symbol's modules, upright. A set bit is a dark module. */
  getBits(): BitMatrix {
    return this.bits;
  }

  /** The symbol's corners in the picture. */
  getPoints(): ResultPoint[] {
    return this.points;
  }
}

/** What a decoder makes of a symbol's modules. */
export class DecoderResult {
  private numBits: number;
  private errorsCorrected: number | undefined;
  private erasures: number | undefined;
  private other: unknown;

  constructor(
    private readonly rawBytes: Uint8Array,
    private readonly text: string,
    private readonly byteSegments: Uint8Array[] | null,
    private readonly ecLevel: string | null,
    private readonly sequenceNumber = -1,
    private readonly parity = -1,
  ) {
    this.numBits = 8 * (rawBytes?.length ?? 0);
  }

  /** The repaired bit stream, packed into bytes. It is not the payload. */
  getRawBytes(): Uint8Array {
    return this.rawBytes;
  }

  /** How many bits of `getRawBytes` count. */
  getNumBits(): number {
    return this.numBits;
  }

  /** The payload as text. */
  getText(): string {
    return this.text;
  }

  /** The payload as bytes, in one segment. */
  getByteSegments(): Uint8Array[] {
    return this.byteSegments as Uint8Array[];
  }

  /** The share of the symbol that is check words, as in `'33%'`. */
  getECLevel(): string {
    return this.ecLevel as string;
  }

  /** The number of wrong codewords that were repaired. */
  getErrorsCorrected(): number {
    return this.errorsCorrected as number;
  }

  /** The number of codewords that were known to be lost, and were restored. */
  getErasures(): number {
    return this.erasures as number;
  }

  /** Whatever `setOther` was given. */
  getOther(): unknown {
    return this.other;
  }

  /** Whether it has both a place in a sequence and a parity. */
  hasStructuredAppend(): boolean {
    return this.parity >= 0 && this.sequenceNumber >= 0;
  }

  /** The number that the parts of one sequence share, or -1. */
  getStructuredAppendParity(): number {
    return this.parity;
  }

  /** The symbol's place in its sequence, or -1. */
  getStructuredAppendSequenceNumber(): number {
    return this.sequenceNumber;
  }

  /** Sets what `getNumBits` returns. */
  setNumBits(numBits: number): void {
    this.numBits = numBits;
  }

  /** Sets what `getErrorsCorrected` returns. */
  setErrorsCorrected(errorsCorrected: number): void {
    this.errorsCorrected = errorsCorrected;
  }

  /** Sets what `getErasures` returns. */
  setErasures(erasures: number): void {
    this.erasures = erasures;
  }

  /** Keeps any further value with the result. */
  setOther(other: unknown): void {
    this.other = other;
  }
}
