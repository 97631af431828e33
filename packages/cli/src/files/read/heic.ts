/// <reference path="./libheif.d.ts" />
import type { RgbaImage } from '@aztec-code/aztec';
import { need, unsupported } from '../../errors.js';
import { type Allowance, checkPixels } from './limits.js';
import { type Picture, toImage } from './picture.js';

type Pointer = { code?: undefined };
type Failure = { code: unknown; message: string };
interface Channel {
  data: Uint8Array;
  stride: number;
  width: number;
  height: number;
}

/** libheif's own functions. Its wrapper logs to the console, and frees nothing when a file is bad. */
interface Libheif {
  heif_context_alloc(): Pointer;
  heif_context_free(context: Pointer): void;
  heif_context_read_from_memory(context: Pointer, bytes: Uint8Array): Failure;
  heif_js_context_get_list_of_top_level_image_IDs(context: Pointer): (number[] & Pointer) | Failure;
  heif_js_context_get_image_handle(context: Pointer, id: number): Pointer | Failure;
  heif_image_handle_get_width(handle: Pointer): number;
  heif_image_handle_get_height(handle: Pointer): number;
  heif_image_handle_release(handle: Pointer): void;
  heif_js_decode_image2(
    handle: Pointer,
    space: unknown,
    chroma: unknown,
  ): Promise<(Pointer & { image: Pointer; channels: Channel[] }) | Failure>;
  heif_image_release(image: Pointer): void;
  heif_error_Ok: unknown;
  heif_colorspace_RGB: unknown;
  heif_chroma_interleaved_RGBA: unknown;
}

let loading: Promise<Libheif> | undefined;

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

export async function* readHeic(bytes: Buffer, limits: Allowance): AsyncGenerator<Picture> {
  loading ??= need(
    'reading HEIC',
    'libheif-js',
    import('libheif-js/libheif-wasm/libheif-bundle.js').then((module) => module.default() as Libheif),
  );
  const libheif = await loading;
  const context = libheif.heif_context_alloc();
  try {
    const parsed = libheif.heif_context_read_from_memory(context, bytes);
    if (parsed.code !== libheif.heif_error_Ok) throw new Error(parsed.message);
    const ids = succeeded(libheif.heif_js_context_get_list_of_top_level_image_IDs(context));
    if (ids.length === 0)
      throw bytes.includes('moov') ? unsupported('HEIC', 'a video sequence') : new Error('it has no picture');
    limits.takePages(ids.length);
    for (const [i, id] of ids.entries()) {
      const handle = succeeded(libheif.heif_js_context_get_image_handle(context, id));
      try {
        checkPixels(libheif.heif_image_handle_get_width(handle), libheif.heif_image_handle_get_height(handle), limits);
        yield { image: await decode(libheif, handle), page: ids.length > 1 ? i + 1 : undefined };
      } finally {
        libheif.heif_image_handle_release(handle);
      }
    }
  } catch (error) {
    // After a trap, its memory cannot be trusted.
    if ((error as Error).name === 'RuntimeError') loading = undefined;
    throw error;
  } finally {
    libheif.heif_context_free(context);
  }
}
