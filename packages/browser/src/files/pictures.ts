import type { RgbaImage } from '@aztec-code/aztec';
import {
  type Allowance,
  checkPixels,
  cutOff,
  FileException,
  hasKeyword,
  type Limits,
  type NativeType,
  type Picture,
  partsOf,
  pastPageLimit,
  type Size,
  unsupported,
  withEndMarker,
} from '@aztec-code/files';
import { imageDimensionsFromData } from 'image-dimensions';
import { checkCanvas, sizeOf } from '../pixels/canvas.js';
import { endsInGrey } from '../pixels/jpeg.js';

/** Decodes pictures with the browser's own decoders, in a worker. */

/** Safari allows no canvas of over 16 million pixels, so a picture passes through one in strips. */
const STRIP_PIXELS = 4e6;

export function blobOf(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

export function statedSize(bytes: Uint8Array): Size {
  return imageDimensionsFromData(bytes) ?? { width: 0, height: 0 };
}

/** A picture's pixels. It is closed afterwards. */
export function pixelsOf(source: ImageBitmap | VideoFrame, limits: Limits): RgbaImage {
  try {
    checkCanvas();
    const [width, height] = sizeOf(source);
    checkPixels(width, height, limits);
    const rows = Math.min(height, Math.ceil(STRIP_PIXELS / width));
    const context = new OffscreenCanvas(width, rows).getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let top = 0; top < height; top += rows) {
      context.clearRect(0, 0, width, rows);
      context.drawImage(source, 0, -top);
      data.set(context.getImageData(0, 0, width, Math.min(rows, height - top)).data, 4 * width * top);
    }
    return { data, width, height };
  } finally {
    source.close();
  }
}

async function* framesOf(decoder: ImageDecoder, limits: Limits): AsyncGenerator<Picture> {
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const count = decoder.tracks.selectedTrack?.frameCount ?? 1;
    for (let frameIndex = 0; frameIndex < Math.min(count, limits.maxPages); frameIndex++) {
      const image = pixelsOf((await decoder.decode({ frameIndex })).image, limits);
      yield { image, page: frameIndex + 1, isFrame: true, shortfall: pastPageLimit(count, limits) };
    }
  } finally {
    decoder.close();
  }
}

/** A browser says only that it cannot open a file. Few open any TIFF, and all open the other types. */
function failureOf(type: NativeType): FileException {
  if (type === 'TIFF') return unsupported(type, 'this browser cannot open it');
  return new FileException(`the ${type} file is cut off or damaged`);
}

export async function* readPictures(type: NativeType, file: Uint8Array, allowance: Allowance): AsyncGenerator<Picture> {
  const { width, height } = statedSize(file);
  checkPixels(width, height, allowance);
  const hasMore = partsOf(type, file).count > 1 || (type === 'AVIF' && hasKeyword(file.subarray(0, 12), 'avis'));
  const mime = `image/${type.toLowerCase()}`;
  if (hasMore && typeof ImageDecoder !== 'undefined' && (await ImageDecoder.isTypeSupported(mime)))
    return yield* framesOf(new ImageDecoder({ data: file, type: mime }), allowance);

  const mended = type === 'JPEG' ? withEndMarker(file) : undefined;
  const bitmap = await createImageBitmap(blobOf(mended ?? file)).catch(() => Promise.reject(failureOf(type)));
  const image = pixelsOf(bitmap, allowance);
  const isCutOff = mended ? endsInGrey(image) : type === 'PNG' && !hasKeyword(file, 'IEND');
  const rest = hasMore ? unsupported(type, 'several pictures, of which this browser opens only the first') : undefined;
  yield { image, page: hasMore ? 1 : undefined, shortfall: isCutOff ? cutOff(type) : rest };
}
