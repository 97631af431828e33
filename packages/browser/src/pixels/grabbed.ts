import type { Decoded, PixelImage, Rectangle, Unread } from '@aztec-code/aztec';

/** A copy of a source's pixels, which may be scaled, turned or flipped. */
export interface Grabbed {
  image: PixelImage;
  /** From these pixels to the source's own. */
  toSource: DOMMatrix;
  /** The source is a file that lacks its end. */
  isCutOff?: boolean;
}

/** Something that was found in the pixels, as it lies in the source. */
export function inSource<T extends Decoded | Unread>({ toSource }: Grabbed, found: T): T {
  const corners = found.corners.map((corner) => toSource.transformPoint(corner)).map(({ x, y }) => ({ x, y }));
  const isFlipped = toSource.a * toSource.d < toSource.b * toSource.c;
  return { ...found, corners, ...('mirrored' in found && { mirrored: found.mirrored !== isFlipped }) };
}

/** A rectangle of the source, in the pixels. */
export function inPixels({ toSource }: Grabbed, { x, y, width, height }: Rectangle): Rectangle {
  const [a, b] = [0, 1].map((far) => toSource.inverse().transformPoint({ x: x + far * width, y: y + far * height }));
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}
