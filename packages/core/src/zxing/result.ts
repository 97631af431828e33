import type { UnsharedBytes } from '../bytes.js';
import type { BarcodeFormat, ResultMetadataType } from './enums.js';

/** A point in the image, in pixels. */
export class ResultPoint {
  private readonly x: number;
  private readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  /** The distance between two points, in pixels. */
  static distance(a: ResultPoint, b: ResultPoint): number {
    return Math.hypot(a.x - b.x, a.y - b.y);
  }

  /** Orders three points as A, B, C, with B at the corner between the two shorter sides, and C counterclockwise from A. */
  static orderBestPatterns(patterns: ResultPoint[]): void {
    const opposite = (i: number): number => ResultPoint.distance(patterns[(i + 1) % 3], patterns[(i + 2) % 3]);
    const corner = [1, 2].reduce((best, i) => (opposite(i) > opposite(best) ? i : best), 0);
    const [[a, c], b] = [patterns.filter((_, i) => i !== corner), patterns[corner]];
    patterns.splice(0, 3, ...((c.x - b.x) * (a.y - b.y) < (c.y - b.y) * (a.x - b.x) ? [c, b, a] : [a, b, c]));
  }

  /** A number that is the same for equal points. */
  hashCode(): number {
    const [x, y] = new Int32Array(Float32Array.of(this.x, this.y).buffer);
    return (Math.imul(31, x) + y) | 0;
  }

  /** The pixels from the picture's left edge. */
  getX(): number {
    return this.x;
  }

  /** The pixels from the picture's top edge. */
  getY(): number {
    return this.y;
  }

  /** Whether the other is a `ResultPoint` at the same place. */
  equals(other: unknown): boolean {
    return other instanceof ResultPoint && other.x === this.x && other.y === this.y;
  }

  /** The point as `(x,y)`. */
  toString(): string {
    return `(${this.x},${this.y})`;
  }
}

/** What a reader with ZXing's API returns. */
export class Result {
  private readonly metadata = new Map<ResultMetadataType, unknown>();

  private readonly text: string;
  private readonly rawBytes: Uint8Array;
  private readonly numBits: number;
  private resultPoints: ResultPoint[];
  private readonly format: BarcodeFormat;
  private readonly timestamp: number;
  private readonly bytes: UnsharedBytes;

  constructor(
    text: string,
    rawBytes: Uint8Array | null,
    resultPoints: ResultPoint[] | null,
    format: BarcodeFormat,
    timestamp?: number,
  );
  constructor(
    text: string,
    rawBytes: Uint8Array | null,
    numBits: number | null,
    resultPoints: ResultPoint[] | null,
    format: BarcodeFormat,
    timestamp?: number,
    bytes?: Uint8Array,
  );
  constructor(text: string, rawBytes: Uint8Array | null, ...rest: unknown[]) {
    // Java's shorter form has no count of bits, so its format comes one place sooner.
    const [numBits, points, format, timestamp, bytes] = typeof rest[1] === 'string' ? [null, ...rest] : rest;
    this.text = text;
    this.rawBytes = rawBytes as Uint8Array;
    this.numBits = (numBits as number | null) ?? 8 * (rawBytes?.length ?? 0);
    this.resultPoints = points as ResultPoint[];
    this.format = format as BarcodeFormat;
    this.timestamp = (timestamp as number | undefined) ?? Date.now();
    this.bytes = (bytes ?? rawBytes) as UnsharedBytes;
  }

  /** The payload as text. */
  getText(): string {
    return this.text;
  }

  /** The symbol's bit stream, packed most significant bit first. For the payload, use `getBytes`. */
  getRawBytes(): Uint8Array {
    return this.rawBytes;
  }

  /** How many bits of `getRawBytes` count. */
  getNumBits(): number {
    return this.numBits;
  }

  /** Beyond ZXing: the exact payload. */
  getBytes(): UnsharedBytes {
    return this.bytes;
  }

  /** The symbol's corners, clockwise from its own top left. */
  getResultPoints(): ResultPoint[] {
    return this.resultPoints;
  }

  /** The kind of barcode that was read. */
  getBarcodeFormat(): BarcodeFormat {
    return this.format;
  }

  /** When it was read, in milliseconds since 1970. */
  getTimestamp(): number {
    return this.timestamp;
  }

  /** Further facts about the symbol, such as its place in a sequence. */
  getResultMetadata(): Map<ResultMetadataType, unknown> {
    return this.metadata;
  }

  /** Adds or replaces one such fact. */
  putMetadata(type: ResultMetadataType, value: unknown): void {
    this.metadata.set(type, value);
  }

  /** Adds or replaces several such facts. */
  putAllMetadata(metadata: ReadonlyMap<ResultMetadataType, unknown> | null): void {
    metadata?.forEach((value, type) => {
      this.metadata.set(type, value);
    });
  }

  /** Adds points after those that it has. */
  addResultPoints(newPoints: ResultPoint[] | null): void {
    if (newPoints) this.resultPoints = [...(this.resultPoints ?? []), ...newPoints];
  }

  /** The payload as text. */
  toString(): string {
    return this.text;
  }
}

/** The value of the hint `NEED_RESULT_POINT_CALLBACK`. */
export interface ResultPointCallback {
  /** Called with a point of a symbol that has been found. */
  foundPossibleResultPoint(point: ResultPoint): void;
}
