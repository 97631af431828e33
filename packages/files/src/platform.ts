import type { PixelImage, RgbaImage } from '@aztec-code/aztec';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import type { Detail } from './drawing/detail.js';
import type { Allowance } from './limits.js';
import type { Libheif } from './pictures/libheif.js';
import type { Picture } from './pictures/picture.js';

/** The types of picture that a platform has a decoder for. */
export type NativeType = 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'AVIF' | 'TIFF' | 'BMP';

export interface Size {
  width: number;
  height: number;
}

/** An SVG that is ready to be drawn. Its size is in its own pixels. */
export interface Drawing extends Size {
  render(detail: Detail): Promise<RgbaImage>;
  close(): void;
}

/** What only Node or only a browser can do. Everything else about ticket files is in this package, once. */
export interface Platform {
  /**
   * The pictures of a file, upright, each checked against the limits before it is decoded. Of a PNG, only its still.
   * @param greyWillDo A grey picture may be left as one byte per pixel.
   */
  readPictures(type: NativeType, bytes: Uint8Array, allowance: Allowance, greyWillDo: boolean): AsyncIterable<Picture>;
  /** The size of a PNG or a JPEG, from its header. */
  sizeOf(bytes: Uint8Array): Promise<Size>;
  toPng(image: PixelImage): Promise<Uint8Array>;
  /** @param stylesheet CSS that applies after the drawing's own. */
  openSvg(markup: Uint8Array, stylesheet?: string): Promise<Drawing>;
  /** A text's bytes, or undefined if the encoding is unknown, or null if it lacks one of the characters. */
  encodeText(text: string, encoding: string): Promise<Uint8Array | undefined | null>;
  /** Each call starts a new instance of the WebAssembly module. */
  startPdfium(): Promise<WrappedPdfiumModule>;
  startLibheif(): Promise<Libheif>;
  /** Settles once whatever else is waiting on this thread has had a turn. */
  nextTurn(): Promise<void>;
}
