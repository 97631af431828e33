import { causeOf, cutOff, type Limits, need, overLimit, type Picture, toImage } from '@aztec-code/files';

/** jimp decodes BMP, which sharp cannot, and PNG and JPEG where sharp's binary is missing. */

const PNG_END = 'IEND\xae\x42\x60\x82';
const START_OF_SCAN = 0xda;

export async function readWithJimp(type: string, bytes: Buffer, limits: Limits): Promise<Picture> {
  const { Jimp } = await need(`reading ${type}`, 'jimp', import('jimp'));
  const jpeg = { maxResolutionInMP: limits.maxMegapixels, maxMemoryUsageInMB: 32 * limits.maxMegapixels + 64 };
  try {
    const { data, width, height } = (await Jimp.fromBuffer(bytes, { 'image/jpeg': jpeg })).bitmap;
    return { image: toImage(data, width, height) };
  } catch (error) {
    throw causeOf(error).includes('maxResolutionInMP') ? overLimit('the picture', 'maxMegapixels', limits) : error;
  }
}

/** jimp refuses bytes after a PNG's last chunk, which other readers ignore. */
export function withoutTrailer(png: Buffer): Buffer {
  const end = png.lastIndexOf(PNG_END, undefined, 'latin1');
  if (end < 0) throw cutOff('PNG');
  return png.subarray(0, end + PNG_END.length);
}

/** It also refuses stray bytes between a JPEG's segments. The markers from 0xd0 to 0xd9 start none, and 0xff is padding. */
export function withoutStrayBytes(jpeg: Buffer): Buffer {
  const segments = [jpeg.subarray(0, 2)];
  let at = 2;
  while (at + 4 <= jpeg.length && !(jpeg[at] === 0xff && jpeg[at + 1] === START_OF_SCAN)) {
    const marker = jpeg[at] === 0xff ? jpeg[at + 1] : 0;
    const isSegment = marker >= 0xc0 && (marker < 0xd0 || marker > 0xd9) && marker !== 0xff;
    const length = isSegment ? 2 + jpeg.readUInt16BE(at + 2) : 1;
    if (isSegment) segments.push(jpeg.subarray(at, at + length));
    at += length;
  }
  return Buffer.concat([...segments, jpeg.subarray(at)]);
}
