// The worker that reads files, one at a time.
import {
  type DecodeFileOptions,
  FileException,
  type FileFindings,
  type Platform,
  type Size,
  scanBytes,
  toLimits,
  toOutcome,
  UnknownTypeException,
} from '@aztec-code/files';
import type { FromWorker, SvgRequest, ToWorker } from './messages.js';
import { blobOf, pixelsOf } from './pictures.js';
import { browserPlatform, toPng } from './platform.js';

const send = (message: FromWorker): void => postMessage(message);
let asker: { resolve(answer: Size): void; reject(error: Error): void } | undefined;

function askPage(svg: SvgRequest): Promise<Size> {
  return new Promise((resolve, reject) => {
    asker = { resolve, reject };
    send({ svg });
  });
}

/** A file of an unknown type may still be a picture that this browser opens, such as an icon or JPEG XL. */
async function scan(file: Uint8Array, options: DecodeFileOptions, platform: Platform): Promise<FileFindings> {
  try {
    return await scanBytes(file, options, platform);
  } catch (error) {
    const bitmap = error instanceof UnknownTypeException && (await createImageBitmap(blobOf(file)).catch(() => null));
    if (!bitmap) throw error;
    return scanBytes(await toPng(pixelsOf(bitmap, toLimits(options))), options, platform);
  }
}

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
  if ('svgAnswer' in data) asker?.resolve(data.svgAnswer);
  else if ('svgFailure' in data) {
    const { message, isDamaged } = data.svgFailure;
    asker?.reject(new FileException(message, { reason: isDamaged ? 'damaged' : 'unsupported' }));
  } else send({ outcome: await toOutcome(scan(data.file, data.options, browserPlatform(data.assets, askPage))) });
});
postMessage('ready');
