import type { RgbaImage } from '@aztec-code/aztec';

/** One picture of a file. `page` counts from 1, in files that have several. */
export interface Picture {
  image: RgbaImage;
  page?: number;
}
