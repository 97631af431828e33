import {
  BarcodeFormat,
  type BinaryBitmap,
  DecodeHintType,
  FormatException,
  IllegalArgumentException,
  NotFoundException,
  type Reader,
  type Result,
} from '@aztec-code/core';
import { type Hints, hintOf } from './hints.js';
import { AztecReader } from './reader.js';

/** ZXing's `MultiFormatReader`, for Aztec alone. */
export class MultiFormatReader implements Reader {
  private hints: Hints<DecodeHintType>;

  /** With no hints, it keeps to those last set. */
  decode(image: BinaryBitmap, hints?: Hints<DecodeHintType>): Result {
    if (hints !== undefined) this.setHints(hints);
    return this.decodeWithState(image);
  }

  /** As in ZXing, every failure is a `NotFoundException`. */
  decodeWithState(image: BinaryBitmap): Result {
    try {
      return new AztecReader().decode(image, this.hints);
    } catch (error) {
      throw error instanceof FormatException ? new NotFoundException(error.message) : error;
    }
  }

  /** Keeps hints for later calls of `decodeWithState`. Formats that leave out Aztec are an error. */
  setHints(hints?: Hints<DecodeHintType>): void {
    const formats = [...((hintOf(hints, DecodeHintType.POSSIBLE_FORMATS) ?? []) as Iterable<unknown>)];
    if (formats.length > 0 && !formats.includes(BarcodeFormat.AZTEC))
      throw new IllegalArgumentException(
        `POSSIBLE_FORMATS leaves out AZTEC, the only format read here: it has ${formats.join(', ')}`,
      );
    this.hints = hints;
  }

  /** Does nothing, since the reader keeps no state but its hints. */
  reset(): void {}
}
