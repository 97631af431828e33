import type { Decoded, RgbaImage } from '@aztec-code/aztec';

/** Finds the symbols in one rendering or picture. */
export type ReadImage = (image: RgbaImage) => Decoded[];

/** A symbol found in a rendering, with its corners in the drawing's own units. */
export function placed(symbol: Decoded, scale: number, left = 0, top = 0): Decoded {
  const corners = symbol.corners.map(({ x, y }) => ({ x: left + x / scale, y: top + y / scale }));
  return { ...symbol, corners: corners as Decoded['corners'] };
}
