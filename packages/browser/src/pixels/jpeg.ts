import type { PixelImage } from '@aztec-code/aztec';

const BLOCK = 8;
const MID_GREY = 128;

/**
 * Whether a JPEG that lacked its end marker lacked pixels too. A browser does not say, but its decoder fills the missing
 * blocks with plain grey. The last block may be in any corner, since Exif can turn the picture.
 */
export function endsInGrey({ data, width, height }: PixelImage): boolean {
  const isGreyFrom = (left: number, top: number): boolean =>
    Array.from({ length: BLOCK }, (_, row) => 4 * ((top + row) * width + left)).every((start) =>
      data.subarray(start, start + 4 * BLOCK).every((level, i) => i % 4 === 3 || level === MID_GREY),
    );
  return [0, width - BLOCK].some((left) => [0, height - BLOCK].some((top) => isGreyFrom(left, top)));
}
