/// <reference path="./libheif.d.ts" />
import type { PixelImage, RgbaImage } from '@aztec-code/aztec';
import { charsetForName, encodeText, WriterException } from '@aztec-code/core';
import { causeOf, FileException, type Libheif, type Platform, type Size } from '@aztec-code/files';
import { init } from '@embedpdf/pdfium';
import createLibheif from 'libheif-js/libheif-wasm/libheif.js';
import type { AssetUrls, SvgRequest } from './messages.js';
import { readPictures, statedSize } from './pictures.js';

const WASM_SIGNATURE = 0x0061736d;

/** Both libraries are handed their bytes, so neither fetches anything by itself. */
async function startModule<T>(url: string, start: (wasmBinary: ArrayBuffer) => Promise<T> | T): Promise<T> {
  try {
    const response = await fetch(url);
    const bytes = await response.arrayBuffer();
    // A server may answer an unknown address with its front page.
    if (!response.ok || new DataView(bytes).getUint32(0) !== WASM_SIGNATURE) throw new Error('it is not there');
    return await start(bytes);
  } catch (error) {
    const remedy =
      "serve it, name its folder with the option assetsUrl, and let any Content-Security-Policy have script-src 'wasm-unsafe-eval'";
    throw new FileException(`this file needs ${url}, which failed to load (${causeOf(error)}); ${remedy}`, {
      reason: 'unsupported',
    });
  }
}

export async function toPng({ data, width, height }: PixelImage): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** What a browser's worker brings to the reading of files. */
export function browserPlatform(assets: AssetUrls, askPage: (request: SvgRequest) => Promise<Size>): Platform {
  return {
    readPictures,
    sizeOf: async (bytes) => statedSize(bytes),
    toPng,
    async openSvg(markup, stylesheet) {
      const size = await askPage({ markup, stylesheet });
      return { ...size, render: (detail) => askPage({ detail }) as Promise<RgbaImage>, close() {} };
    },
    async encodeText(text, encoding) {
      try {
        // Plain UTF-16 starts with a byte-order mark, as it does in Node.
        const [marked, name] = /^utf-?16$/i.test(encoding) ? [`\ufeff${text}`, 'utf-16le'] : [text, encoding];
        return encodeText(marked, charsetForName(name));
      } catch (error) {
        return error instanceof WriterException ? null : undefined;
      }
    },
    startPdfium: () =>
      startModule(assets.pdfium, (wasmBinary) => init({ wasmBinary, locateFile: () => assets.pdfium })),
    startLibheif: () => startModule(assets.libheif, (wasmBinary) => createLibheif({ wasmBinary }) as Libheif),
    // The worker has nothing else to do, and the page ends it to stop a search.
    nextTurn: async () => {},
  };
}
