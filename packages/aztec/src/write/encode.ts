import { ReedSolomonEncoder } from '@aztec-code/core';
import { checkInteger } from '@aztec-code/core/internal';
import type { AztecCode } from '../symbol/aztec-code.js';
import { drawRune, drawSymbol } from '../symbol/draw.js';
import { shortestBitStream } from './bit-stream.js';
import { MAX_LENGTH } from './length.js';
import { checkPayload, type Message, type Payload, toMessage } from './message.js';
import { type EncodeOptions, type Settings, toSettings } from './options.js';
import { chooseSize } from './sizing.js';
import { toUnits } from './units.js';

/** Room for the words of the largest symbol, reused by every call. */
const scratch = /* @__PURE__ */ new Int32Array(1664);
const views: Record<number, Int32Array> = {};

/**
 * Puts text or bytes into the smallest symbol that holds them. Draw the result with {@link toPNG} or {@link toSVG}.
 *
 * @example
 * const symbol = encode('Ticket#12345', { ec: 50 });
 *
 * @throws {@link WriterException} if the data is empty or does not fit. The message says what would fit.
 */
export function encode(data: Payload, options: EncodeOptions = {}): AztecCode {
  const settings = toSettings(options);
  return encodeMessage(toMessage(checkPayload(data, settings.gs1, MAX_LENGTH), settings), settings);
}

export function encodeMessage(message: Message, settings: Settings): AztecCode {
  const stream = shortestBitStream(toUnits(message, settings), settings.structuredAppend !== undefined, message.eci);
  const mode = chooseSize(stream, settings, scratch);
  views[mode.size.words] ??= scratch.subarray(0, mode.size.words);
  const words = views[mode.size.words];
  new ReedSolomonEncoder(mode.size.field).encode(words, words.length - mode.dataWords);
  return drawSymbol(mode, words);
}

/** An Aztec Rune: an 11×11 symbol that holds one number from 0 to 255. */
export function encodeRune(value: number): AztecCode {
  return drawRune(checkInteger('a rune', value, 0, 255));
}
