/** A symbol's place in a message that is spread over several. */
export interface StructuredAppend {
  /** From 1. */
  index: number;
  /** From 2 to 26. */
  count: number;
  /** Tells one message's symbols from another's. */
  id?: string;
}

/** Index and count are each one capital letter. */
export const MAX_SEQUENCE_LENGTH = 26;
const BEFORE_A = 64;

/** The characters that open the message: an optional id between spaces, then index and count. */
export function sequenceHeader({ index, count, id }: StructuredAppend): string {
  return (id ? ` ${id} ` : '') + String.fromCharCode(BEFORE_A + index, BEFORE_A + count);
}

/** The header that `text` starts with and its length, or null if there is none. */
export function parseSequenceHeader(text: string): { sequence: StructuredAppend; length: number } | null {
  const match = /^(?: ([^ ]*) )?([A-Z])([A-Z])/.exec(text);
  if (!match) return null;
  const [index, count] = [match[2], match[3]].map((letter) => letter.charCodeAt(0) - BEFORE_A);
  return { sequence: match[1] ? { index, count, id: match[1] } : { index, count }, length: match[0].length };
}
