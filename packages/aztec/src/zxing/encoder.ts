import { IllegalArgumentException, WriterException } from '@aztec-code/core';
import { checkInteger, toBytes } from '@aztec-code/core/internal';
import type { AztecCode } from '../symbol/aztec-code.js';
import { encodeMessage } from '../write/encode.js';
import { MAX_LENGTH } from '../write/length.js';
import { checkPayload, toLatin1, toMessage } from '../write/message.js';
import { toSettings } from '../write/options.js';

/** ZXing has no range for the percentage. Past this, not even one character fits. */
export const MAX_ZXING_EC = 500_000;

export type ZXingPayload = string | Uint8Array | Int8Array | readonly number[];

/** A character set's name, or an object that has it, as those of ZXing do. */
export type ZXingCharset = string | { name: string } | null | undefined;

export function charsetName(charset: ZXingCharset): string | undefined {
  return (
    (typeof charset === 'object' && typeof charset?.name === 'string' ? charset.name : (charset as string)) ?? undefined
  );
}

/** As `encode`, but with ZXing's rule that Latin-1 text never gets an ECI unasked. */
export function encodeAsZXing(
  data: ZXingPayload,
  ec: number,
  layers: number,
  charset: ZXingCharset,
  eci?: boolean | number,
): AztecCode {
  const settings = toSettings({ layers, charset: charsetName(charset), eci });
  settings.ec = checkInteger('minECCPercent', ec, 0, MAX_ZXING_EC);
  const payload = checkPayload(typeof data === 'string' ? data : toBytes('data', data), false, MAX_LENGTH);
  const latin1 = typeof payload === 'string' && !settings.charset && typeof eci !== 'number' && toLatin1(payload);
  return encodeMessage(toMessage(latin1 || payload, settings), settings);
}

/** ZXing's `Encoder`. */
// biome-ignore lint/complexity/noStaticOnlyClass: this is the shape of ZXing's API.
export class Encoder {
  /** The error correction that is used if none is given, in percent of the data. */
  static readonly DEFAULT_EC_PERCENT = 33;
  /** The number of layers that stands for the smallest size that fits. */
  static readonly DEFAULT_AZTEC_LAYERS = 0;

  /** As in ZXing, data that does not fit is an `IllegalArgumentException`. Beyond it, `eci` is that of `encode`. */
  static encode(
    data: ZXingPayload,
    minECCPercent: number = Encoder.DEFAULT_EC_PERCENT,
    layers: number = Encoder.DEFAULT_AZTEC_LAYERS,
    charset?: ZXingCharset,
    eci?: boolean | number,
  ): AztecCode {
    try {
      return encodeAsZXing(data, minECCPercent, layers, charset, eci);
    } catch (error) {
      throw error instanceof WriterException ? new IllegalArgumentException(error.message) : error;
    }
  }

  /** The name in `@zxing/library`. */
  static encodeBytes(data: Exclude<ZXingPayload, string>, minECCPercent?: number, layers?: number): AztecCode {
    return Encoder.encode(data, minECCPercent, layers);
  }
}
