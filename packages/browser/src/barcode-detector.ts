import type { Decoded, Point } from '@aztec-code/aztec';
import type { UnsharedBytes } from '@aztec-code/core';
import { IllegalArgumentException } from '@aztec-code/core';
import { decodeImage } from './decode-image.js';
import { type ImageSource, kindOf } from './pixels/still.js';

/** A symbol in the form that the web's Barcode Detection API gives. */
export interface DetectedBarcode {
  /** Always `'aztec'`. */
  format: 'aztec';
  /** The payload as text. */
  rawValue: string;
  /** Beyond the standard: the exact payload. */
  bytes: UnsharedBytes;
  /** The upright rectangle around the symbol, in the source's pixels. */
  boundingBox: DOMRectReadOnly;
  /** Clockwise from the symbol's top left. */
  cornerPoints: Point[];
}

/** The standard's names, but for `'unknown'`, which may not be asked for. */
const FORMATS = [
  'aztec',
  'code_128',
  'code_39',
  'code_93',
  'codabar',
  'data_matrix',
  'ean_13',
  'ean_8',
  'itf',
  'pdf417',
  'qr_code',
  'upc_a',
  'upc_e',
];

/** The standard finds nothing in a source with no width or height, but refuses one that has not loaded or is closed. */
function isEmpty(source: ImageSource): boolean {
  const { width, height } = Object(source);
  return ['HTMLCanvasElement', 'OffscreenCanvas'].includes(kindOf(source)) && width * height === 0;
}

function toBarcode({ text, bytes, corners }: Decoded): DetectedBarcode {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const boundingBox = new DOMRectReadOnly(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  return { format: 'aztec', rawValue: text, bytes, boundingBox, cornerPoints: corners };
}

/** The class of the Shape Detection API, for Aztec alone. It is never installed globally. */
export class BarcodeDetector {
  private readonly wantsAztec: boolean;

  /** As the standard has it, formats that are not supported are never found, and a list of none or of other names is a `TypeError`. */
  constructor({ formats = ['aztec'] }: { formats?: readonly string[] } = {}) {
    if (!Array.isArray(formats) || formats.length === 0 || !formats.every((format) => FORMATS.includes(format)))
      throw new TypeError(`formats must be a list of some of ${FORMATS.join(', ')}`);
    this.wantsAztec = formats.includes('aztec');
  }

  /** The formats that can be read, which is only `'aztec'`. */
  static async getSupportedFormats(): Promise<string[]> {
    return ['aztec'];
  }

  /** Reads every symbol in a picture, or in a video's current frame. */
  async detect(source: ImageSource): Promise<DetectedBarcode[]> {
    // A video is polled, and its next frame is a better chance than more work on this one.
    const isLive =
      typeof source === 'object' && source !== null && ('videoWidth' in source || 'displayWidth' in source);
    try {
      return this.wantsAztec && !isEmpty(source)
        ? (await decodeImage(source, { effort: isLive ? 'normal' : undefined })).map(toBarcode)
        : [];
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      throw error.message.startsWith('source must')
        ? new TypeError(error.message)
        : new DOMException(error.message, 'InvalidStateError');
    }
  }
}
