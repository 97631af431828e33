import { viewOf } from '../bytes.js';
import { cutOff } from '../errors.js';
import type { FileType } from '../file-type.js';
import { checkPixels, type Limits } from '../limits.js';
import type { Search } from '../search.js';
import { readHeic } from './heic.js';
import { partsOf } from './parts.js';
import type { Picture } from './picture.js';
import { readPng } from './png.js';
import { readPnm } from './pnm.js';

export type PictureType = Exclude<FileType, 'PDF' | 'SVG' | 'ZIP'>;

const PNG_HEADER_BYTES = 33;
const BMP_CORE_HEADER_BYTES = 12;

/** Refuses from the header alone, where that is at a fixed place, so that the rest of the file need not be read. */
export function checkHeader(type: FileType, head: Uint8Array, limits: Limits): void {
  if (type !== 'PNG' && type !== 'BMP') return;
  if (head.length < PNG_HEADER_BYTES) throw cutOff(type);
  const view = viewOf(head);
  if (type === 'PNG') checkPixels(view.getUint32(16), view.getUint32(20), limits);
  else if (head[14] !== BMP_CORE_HEADER_BYTES)
    checkPixels(Math.abs(view.getInt32(18, true)), Math.abs(view.getInt32(22, true)), limits);
  else checkPixels(view.getUint16(18, true), view.getUint16(20, true), limits);
}

/**
 * The pictures of a pixel image, upright.
 * @param greyWillDo A grey picture may be left as one byte per pixel.
 */
export async function* picturesOf(
  type: PictureType,
  bytes: Uint8Array,
  { platform, allowance }: Pick<Search, 'platform' | 'allowance'>,
  greyWillDo: boolean,
): AsyncGenerator<Picture> {
  if (type === 'PNM') yield* readPnm(bytes, allowance);
  else if (type === 'HEIC') yield* readHeic(bytes, allowance, platform);
  else if (type === 'PNG') yield* readPng(bytes, allowance, platform.readPictures(type, bytes, allowance, greyWillDo));
  else {
    const cut = partsOf(type, bytes).isCutOff ? cutOff(type) : undefined;
    for await (const picture of platform.readPictures(type, bytes, allowance, greyWillDo))
      yield { ...picture, shortfall: picture.shortfall ?? cut };
  }
}
