import { IllegalArgumentException, WriterException } from '@aztec-code/core';
import { checkInteger } from '@aztec-code/core/internal';
import type { AztecCode } from '../symbol/aztec-code.js';
import { encodeMessage } from '../write/encode.js';
import { MAX_LENGTH } from '../write/length.js';
import { checkPayload, type Payload, toLatin1, toMessage } from '../write/message.js';
import { toSettings } from '../write/options.js';

/** ZXing has no range for the percentage, so this face takes more than `encode` does. */
export const MAX_ZXING_EC = 100;

/** As `encode`, but with ZXing's rule that Latin-1 text never gets an ECI unasked. */
export function encodeAsZXing(
  data: Payload,
  ec: number,
  layers: number,
  charset: string | null | undefined,
): AztecCode {
  const settings = toSettings({ layers, charset: charset ?? undefined });
  settings.ec = checkInteger('minECCPercent', ec, 0, MAX_ZXING_EC);
  const payload = checkPayload(data, false, MAX_LENGTH);
  const latin1 = typeof payload === 'string' && !settings.charset && toLatin1(payload);
  return encodeMessage(toMessage(latin1 || payload, settings), settings);
}

/** ZXing's `Encoder`. */
// biome-ignore lint/complexity/noStaticOnlyClass: this is the shape of ZXing's API.
export class Encoder {
  static readonly DEFAULT_EC_PERCENT = 33;
  static readonly DEFAULT_AZTEC_LAYERS = 0;

  /** As in ZXing, data that does not fit is an `IllegalArgumentException`. */
  static encode(
    data: Payload,
    minECCPercent: number = Encoder.DEFAULT_EC_PERCENT,
    layers: number = Encoder.DEFAULT_AZTEC_LAYERS,
    charset?: string | null,
  ): AztecCode {
    try {
      return encodeAsZXing(data, minECCPercent, layers, charset);
    } catch (error) {
      throw error instanceof WriterException ? new IllegalArgumentException(error.message) : error;
    }
  }

  /** The name in `@zxing/library`. */
  static encodeBytes(data: Uint8Array, minECCPercent?: number, layers?: number): AztecCode {
    return Encoder.encode(data, minECCPercent, layers);
  }
}
