import { hasKeyword, lastPlaceOf } from '../bytes.js';

const END = '\xff\xd9';
const START_OF_SCAN = '\xff\xda';

/**
 * A JPEG with its end marker added, or undefined if it has one. Some programs leave it out of a picture that is whole,
 * and some decoders then refuse the file. But a file that is cut off has none either.
 */
export function withEndMarker(jpeg: Uint8Array): Uint8Array | undefined {
  if (hasKeyword(jpeg, END, -END.length) || hasKeyword(jpeg, END, lastPlaceOf(jpeg, START_OF_SCAN))) return undefined;
  const whole = new Uint8Array(jpeg.length + END.length);
  whole.set(jpeg);
  whole.set([0xff, 0xd9], jpeg.length);
  return whole;
}
