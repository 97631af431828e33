import { type Hints, MultiFormatReader } from '@aztec-code/aztec';
import type { DecodeHintType } from '@aztec-code/core';
import { BrowserAztecCodeReader } from './browser-reader.js';

/** The class of `@zxing/library`, for Aztec alone. */
export class BrowserMultiFormatReader extends BrowserAztecCodeReader {
  /**
   * @param hints If they list `POSSIBLE_FORMATS`, those must include `AZTEC`.
   * @param timeBetweenScansMillis After a result, a continuous scan gives no other for this long.
   */
  constructor(hints?: Map<DecodeHintType, unknown> | null, timeBetweenScansMillis = 500) {
    super(timeBetweenScansMillis);
    new MultiFormatReader().setHints(hints as Hints<DecodeHintType>);
    this.hints = hints ?? undefined;
  }
}
