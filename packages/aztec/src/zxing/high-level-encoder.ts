import { BitArray } from '@aztec-code/core';
import { toBytes } from '@aztec-code/core/internal';
import { shortestBitStream } from '../write/bit-stream.js';
import { checkLength, MAX_LENGTH } from '../write/length.js';
import { toMessage } from '../write/message.js';
import { toSettings } from '../write/options.js';
import { toUnits } from '../write/units.js';
import { charsetName, type ZXingCharset, type ZXingPayload } from './encoder.js';

/** ZXing's `HighLevelEncoder`: from bytes to the bit stream, before stuffing. */
export class HighLevelEncoder {
  private readonly text: Uint8Array;

  /** @param charset The set whose ECI opens the stream. */
  constructor(
    text: Exclude<ZXingPayload, string>,
    private readonly charset?: ZXingCharset,
  ) {
    this.text = toBytes('text', text);
  }

  /** The data's shortest bit stream, before stuffing and error correction. */
  encode(): BitArray {
    const bits = new BitArray();
    if (this.text.length === 0) return bits;
    checkLength(this.text.length, MAX_LENGTH);
    const settings = toSettings({ charset: charsetName(this.charset) });
    const message = toMessage(this.text, settings);
    const { cells, length } = shortestBitStream(toUnits(message, settings), false, message.eci);
    for (let cell = 0; 32 * cell < length; cell++) bits.appendBits(cells[cell], 32);
    bits.resize(length);
    return bits;
  }
}
