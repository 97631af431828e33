import type { BitMatrix } from '../bits/bit-matrix.js';
import type { ResultPoint } from './result.js';

/** What a detector hands to a decoder: a symbol's modules, and where it was found. */
export class DetectorResult {
  constructor(
    private readonly bits: BitMatrix,
    private readonly points: ResultPoint[],
  ) {}

  getBits(): BitMatrix {
    return this.bits;
  }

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

  getRawBytes(): Uint8Array {
    return this.rawBytes;
  }

  getNumBits(): number {
    return this.numBits;
  }

  getText(): string {
    return this.text;
  }

  getByteSegments(): Uint8Array[] {
    return this.byteSegments as Uint8Array[];
  }

  getECLevel(): string {
    return this.ecLevel as string;
  }

  getErrorsCorrected(): number {
    return this.errorsCorrected as number;
  }

  getErasures(): number {
    return this.erasures as number;
  }

  getOther(): unknown {
    return this.other;
  }

  hasStructuredAppend(): boolean {
    return this.parity >= 0 && this.sequenceNumber >= 0;
  }

  getStructuredAppendParity(): number {
    return this.parity;
  }

  getStructuredAppendSequenceNumber(): number {
    return this.sequenceNumber;
  }

  setNumBits(numBits: number): void {
    this.numBits = numBits;
  }

  setErrorsCorrected(errorsCorrected: number): void {
    this.errorsCorrected = errorsCorrected;
  }

  setErasures(erasures: number): void {
    this.erasures = erasures;
  }

  setOther(other: unknown): void {
    this.other = other;
  }
}
