import { latin1 } from './bytes.js';

/** Matched against a text's start as Latin-1, in this order. */
const BYTE_ORDER_MARKS = {
  'utf-8': '\xef\xbb\xbf',
  'utf-32le': '\xff\xfe\0\0',
  'utf-32be': '\0\0\xfe\xff',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
};
const HEAD_BYTES = 1 << 16;

/** The encoding that a text's byte-order mark stands for, if it has one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes, 0, 4);
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
}

/** The kind of UTF-16 or UTF-32 that shows by the high bytes of a text's characters. Detectors miss it in a short text. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  // The high byte of Latin, Greek, Cyrillic, Hebrew, Arabic and Thai letters is a control that no text holds.
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] < 8 || head[i] === 0x0e) counts[i & 3]++;
  const [even, odd] = [counts[0] + counts[2], counts[1] + counts[3]];
  if (head.length % 4 === 0 && Math.min(counts[1], counts[2]) > head.length / 5 && (head[0] === 0) !== (head[3] === 0))
    return head[0] === 0 ? 'utf-32be' : 'utf-32le';
  if (Math.max(even, odd) <= head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
