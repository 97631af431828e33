import type { BarcodeFormat, ResultMetadataType } from './enums.js';

/** A point in the image, in pixels. */
export class ResultPoint {
  private readonly x: number;
  private readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  static distance(a: ResultPoint, b: ResultPoint): number {
    return Math.hypot(a.x - b.x, a.y - b.y);
  }

  getX(): number {
    return this.x;
  }

  getY(): number {
    return this.y;
  }

  equals(other: unknown): boolean {
    return other instanceof ResultPoint && other.x === this.x && other.y === this.y;
  }

  toString(): string {
    return `(${this.x},${this.y})`;
  }
}

/** What a reader with ZXing's API returns. */
export class Result {
  private readonly metadata = new Map<ResultMetadataType, unknown>();

  constructor(
    private readonly text: string,
    private readonly rawBytes: Uint8Array,
    private readonly numBits: number,
    private readonly resultPoints: ResultPoint[],
    private readonly format: BarcodeFormat,
    private readonly timestamp: number = Date.now(),
    private readonly bytes: Uint8Array = rawBytes,
  ) {}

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
  getBytes(): Uint8Array {
    return this.bytes;
  }

  getResultPoints(): ResultPoint[] {
    return this.resultPoints;
  }

  getBarcodeFormat(): BarcodeFormat {
    return this.format;
  }

  getTimestamp(): number {
    return this.timestamp;
  }

  getResultMetadata(): Map<ResultMetadataType, unknown> {
    return this.metadata;
  }

  putMetadata(type: ResultMetadataType, value: unknown): void {
    this.metadata.set(type, value);
  }

  toString(): string {
    return this.text;
  }
}
