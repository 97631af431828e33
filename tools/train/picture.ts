import type { Sharp } from 'sharp';

/** Where a symbol, or a code with the same texture, lies in a picture. */
export interface Truth {
  contains(x: number, y: number): boolean;
  /** In pixels. */
  side: number;
  /** The side of a module at a place, in pixels, if that is known. */
  moduleSizeAt?(x: number, y: number): number;
  /** The standard deviation of its blur, in modules, if that is known. */
  blur?: number;
}

export interface Grey {
  data: Uint8Array;
  width: number;
  height: number;
}

/** A picture to learn from, or to be tested on. */
export interface Picture extends Grey {
  /** Its row in the report. */
  kind: string;
  truths: Truth[];
}

export async function toGrey(picture: Sharp): Promise<Grey> {
  const { data, info } = await picture.toColourspace('b-w').removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data: new Uint8Array(data), width: info.width, height: info.height };
}

export function rawOf({ width, height }: Grey): { raw: { width: number; height: number; channels: 1 } } {
  return { raw: { width, height, channels: 1 } };
}
