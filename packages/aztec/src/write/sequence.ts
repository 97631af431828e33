import { type Charset, encodeText, WriterException } from '@aztec-code/core';
import { checkOptions } from '../check-options.js';
import type { AztecCode } from '../symbol/aztec-code.js';
import { encodeMessage } from './encode.js';
import { MAX_LENGTH } from './length.js';
import { checkPayload, type Payload, toMessage } from './message.js';
import { checkSequence, type EncodeOptions, toSettings } from './options.js';

/** How {@link encodeSequence} splits a message, and the options for each of its symbols. */
export interface SequenceOptions extends Omit<EncodeOptions, 'structuredAppend'> {
  /** The number of symbols, from 2 to 26. */
  count: number;
  /** Tells this message's symbols from another's: printable ASCII with no spaces. */
  id?: string;
}

/** Splits a message evenly over `count` symbols. A string is cut between characters, so each part is valid text. */
export function encodeSequence(data: Payload, options: SequenceOptions): AztecCode[] {
  const { count, id } = checkOptions(options);
  checkSequence('', { index: 1, count, id });
  const settings = toSettings(options);
  const payload = checkPayload(data, settings.gs1, MAX_LENGTH * count);
  const whole = toMessage(payload, settings);
  const pieces = typeof payload === 'string' ? Array.from(payload) : payload;
  if (pieces.length < count) {
    throw new WriterException(`${pieces.length} characters or bytes are too few for a count of ${count} symbols`);
  }
  return Array.from({ length: count }, (_, i) => {
    const part = pieces.slice(Math.ceil((i * pieces.length) / count), Math.ceil(((i + 1) * pieces.length) / count));
    const bytes = Array.isArray(part) ? encodeText(part.join(''), whole.charset as Charset) : part;
    return encodeMessage({ ...whole, bytes }, { ...settings, structuredAppend: { index: i + 1, count, id } });
  });
}
