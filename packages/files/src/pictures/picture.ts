import type { PixelImage, RgbaImage } from '@aztec-code/aztec';

/** One picture of a file. */
export interface Picture {
  /** RGBA, unless grey was allowed. */
  image: PixelImage;
  /** From 1, in files that have several. */
  page?: number;
  /** It is a frame of an animation, in which symbols repeat. */
  isFrame?: boolean;
  /** Why this is only a part of what the file should hold. */
  shortfall?: Error;
}

/** @param data What a decoder made, which is never on a shared buffer. */
export function toImage(data: Uint8Array | Uint8ClampedArray, width: number, height: number): RgbaImage {
  return { data: new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length), width, height };
}
