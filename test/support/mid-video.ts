import { Scanner } from 'aztec-code';

const SIDE = 1000;

/** A picture in the corner of a frame of one megapixel. */
function framed({ data, width, height }) {
  const depth = data.length / (width * height);
  const frame = new Uint8Array(depth * SIDE * SIDE).fill(255);
  for (let y = 0; y < height; y++)
    frame.set(data.subarray(depth * y * width, depth * (y + 1) * width), depth * y * SIDE);
  return { data: frame, width: SIDE, height: SIDE };
}

/**
 * What the fast scanner reads in the four frames after a picture comes into view. None of them is a key frame, so the
 * locator cannot make up for a fault in the row scan.
 */
export function textsInMidVideo(picture) {
  const scanner = new Scanner({ effort: 'fast' });
  scanner.scan(framed({ data: new Uint8Array([255]), width: 1, height: 1 }));
  const frame = framed(picture);
  const texts = [1, 2, 3, 4].flatMap(() => scanner.scan(frame).map(({ text }) => text));
  return [...new Set(texts)].sort();
}
