export type Pointer = { code?: undefined };
export type Failure = { code: unknown; message: string };
interface Channel {
  data: Uint8Array;
  stride: number;
  width: number;
  height: number;
}

/** libheif's own functions. Its wrapper logs to the console, and frees nothing when a file is bad. */
export interface Libheif {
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
