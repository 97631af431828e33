import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as ZxingJs from '@zxing/library';
import type { PixelImage } from 'aztec-code';
import sharp from 'sharp';
import { prepareZXingModule, readBarcodes, writeBarcode } from 'zxing-wasm/full';

const require = createRequire(import.meta.url);
export const zxingJs: typeof ZxingJs = require('@zxing/library');

// Left alone, zxing-wasm would fetch its binary from a CDN.
prepareZXingModule({
  overrides: { wasmBinary: new Uint8Array(readFileSync(require.resolve('zxing-wasm/full/zxing_full.wasm'))).buffer },
});

export { writeBarcode };

/** What zxing-wasm reads in an RGBA image, with its defaults, which already try hardest. */
export function readWithZxingWasm(image: PixelImage, maxNumberOfSymbols = 1): ReturnType<typeof readBarcodes> {
  return readBarcodes(image as Parameters<typeof readBarcodes>[0], { formats: ['Aztec'], maxNumberOfSymbols });
}

export const ALL_SYMBOLS = 255;

/** All the symbols that zxing-wasm reads in a file that sharp decodes for it. */
export async function readFileWithZxingWasm(file: string | Uint8Array): ReturnType<typeof readBarcodes> {
  const { data, info } = await sharp(file).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return readWithZxingWasm({ data, width: info.width, height: info.height }, ALL_SYMBOLS);
}

/** `@zxing/library` returns only text, which is taken as Latin-1. */
export function readWithZxingJs({ data, width, height }: PixelImage): Uint8Array | undefined {
  const grey = Uint8ClampedArray.from(
    { length: width * height },
    (_, i) => (data[4 * i] + 2 * data[4 * i + 1] + data[4 * i + 2]) >> 2,
  );
  const bitmap = new zxingJs.BinaryBitmap(
    new zxingJs.HybridBinarizer(new zxingJs.RGBLuminanceSource(grey, width, height)),
  );
  try {
    return Buffer.from(new zxingJs.AztecCodeReader().decode(bitmap).getText(), 'latin1');
  } catch {
    return undefined;
  }
}
