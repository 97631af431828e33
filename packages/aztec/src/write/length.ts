import { WriterException } from '@aztec-code/core';

/** The cheapest characters take 2.5 bits, and the largest symbol has 19,968. Longer data is refused unread. */
export const MAX_LENGTH = 8000;

export const TOO_LONG = 'it fits no symbol, even with 32 layers at ec 5; shorten it, or split it into a sequence';

export function checkLength(length: number, limit: number): void {
  if (length === 0) throw new WriterException('the data is empty');
  if (length > limit) throw new WriterException(`the data is too long (${length} characters or bytes): ${TOO_LONG}`);
}
