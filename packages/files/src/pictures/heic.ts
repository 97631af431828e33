import type { RgbaImage } from '@aztec-code/aztec';
import { hasKeyword, latin1 } from '../bytes.js';
import { unsupported } from '../errors.js';
import { type Allowance, checkPixels } from '../limits.js';
import type { Platform } from '../platform.js';
import { SharedModule } from '../shared-module.js';
import type { Failure, Libheif, Pointer } from './libheif.js';
import { type Picture, toImage } from './picture.js';

const shared = new SharedModule<Libheif>();

function succeeded<T extends Pointer>(result: T | Failure): T {
  if (result.code) throw new Error((result as Failure).message);
  return result as T;
}

async function decode(libheif: Libheif, handle: Pointer): Promise<RgbaImage> {
  const { image, channels } = succeeded(
    await libheif.heif_js_decode_image2(handle, libheif.heif_colorspace_RGB, libheif.heif_chroma_interleaved_RGBA),
  );
  try {
    const [{ data, stride, width, height }] = channels;
    const pixels = new Uint8Array(4 * width * height);
    for (let y = 0; y < height; y++) pixels.set(data.subarray(y * stride, y * stride + 4 * width), 4 * y * width);
    return toImage(pixels, width, height);
  } finally {
    libheif.heif_image_release(image);
  }
}

export async function* readHeic(bytes: Uint8Array, limits: Allowance, platform: Platform): AsyncGenerator<Picture> {
  const libheif = await shared.get(() => platform.startLibheif());
  const context = libheif.heif_context_alloc();
  try {
    const parsed = libheif.heif_context_read_from_memory(context, bytes);
    if (parsed.code !== libheif.heif_error_Ok) throw new Error(parsed.message);
    const ids = succeeded(libheif.heif_js_context_get_list_of_top_level_image_IDs(context));
    if (ids.length === 0)
      throw hasKeyword(bytes, 'moov') ? unsupported('HEIC', 'a video sequence') : new Error('it has no picture');
    limits.takePages(ids.length);
    const hasVideo = /^.{4}ftyp(?:.{4}){0,8}?msf1/s.test(latin1(bytes, 0, 64));
    const shortfall = hasVideo
      ? unsupported('HEIC', 'a video sequence, of which only the stills were searched')
      : undefined;
    for (const [i, id] of ids.entries()) {
      const handle = succeeded(libheif.heif_js_context_get_image_handle(context, id));
      try {
        checkPixels(libheif.heif_image_handle_get_width(handle), libheif.heif_image_handle_get_height(handle), limits);
        yield { image: await decode(libheif, handle), page: ids.length > 1 ? i + 1 : undefined, shortfall };
      } finally {
        libheif.heif_image_handle_release(handle);
      }
    }
  } catch (error) {
    shared.dropIfTrapped(error);
    throw error;
  } finally {
    libheif.heif_context_free(context);
  }
}
