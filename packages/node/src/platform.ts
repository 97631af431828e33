import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Libheif, need, type Platform, withEndMarker } from '@aztec-code/files';
import { readBmp } from './pictures/bmp.js';
import { openSvg } from './pictures/svg.js';
import { readWithJimp, withoutStrayBytes, withoutTrailer } from './pictures/with-jimp.js';
import { readWithSharp } from './pictures/with-sharp.js';
import { needSharp, trySharp } from './sharp.js';

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

/** What Node brings to the reading of files. Each library is loaded when a file first needs it. */
export const NODE: Platform = {
  async *readPictures(type, file, allowance, greyWillDo) {
    const mended = type === 'JPEG' ? withEndMarker(file) : undefined;
    const bytes = asBuffer(mended ?? file);
    if (type === 'BMP') yield readBmp(bytes, allowance);
    else if (type === 'PNG' && !(await trySharp())) yield readWithJimp(type, withoutTrailer(bytes), allowance);
    else if (type === 'JPEG' && !(await trySharp())) yield readWithJimp(type, withoutStrayBytes(bytes), allowance);
    // Once a JPEG has its end marker, data that stops short is only a warning to libjpeg.
    else yield* readWithSharp(type, bytes, allowance, greyWillDo, mended ? 'warning' : 'error');
  },

  async sizeOf(bytes) {
    const sharp = await needSharp('reading SVG');
    return sharp(bytes, { failOn: 'none', limitInputPixels: false }).metadata();
  },

  async toPng({ data, width, height }) {
    const sharp = await needSharp('reading SVG');
    const raw = { width, height, channels: 4 } as const;
    return sharp(data, { raw, limitInputPixels: false }).png({ compressionLevel: 1 }).toBuffer();
  },

  openSvg,

  async encodeText(text, encoding) {
    const { default: iconv } = await need('reading a wallet pass', 'iconv-lite', import('iconv-lite'));
    if (!iconv.encodingExists(encoding)) return undefined;
    const bytes = iconv.encode(text, encoding);
    return iconv.decode(bytes, encoding, { stripBOM: !text.startsWith('\ufeff') }) === text ? bytes : null;
  },

  startPdfium() {
    // The package finds the WebAssembly file in its own folder. Any path that is named here, a bundler would fix or follow.
    const starting = import('@embedpdf/pdfium').then(({ init }) => init({}));
    return need('reading PDF', '@embedpdf/pdfium', starting);
  },

  startLibheif() {
    const starting = import('libheif-js/libheif-wasm/libheif-bundle.js').then((module) => module.default() as Libheif);
    return need('reading HEIC', 'libheif-js', starting);
  },

  nextTurn,
};
