import { BarcodeFormat, BitMatrix, EncodeHintType, type Writer } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { forEachRun, MAX_SIDE } from '../render/canvas.js';
import { MAX_COMPACT_LAYERS, MAX_LAYERS } from '../symbol/sizes.js';
import { DEFAULT_EC } from '../write/options.js';
import { encodeAsZXing, MAX_ZXING_EC, type ZXingCharset, type ZXingPayload } from './encoder.js';
import { type Hints, hintOf, integerHint } from './hints.js';

/** ZXing's `AztecWriter`, and its `MultiFormatWriter` for Aztec alone. */
export class AztecWriter implements Writer {
  /** A matrix of at least `width` by `height`, with the symbol scaled by a whole number and centred. */
  encode(
    contents: ZXingPayload,
    format: BarcodeFormat,
    width: number,
    height: number,
    hints?: Hints<EncodeHintType>,
  ): BitMatrix {
    return write(contents, format, width, height, hints, true);
  }

  /** The way of `@zxing/library`, which writes no ECI, and whose reader shows one as junk. */
  encodeWithHints(
    contents: ZXingPayload,
    format: BarcodeFormat,
    width: number,
    height: number,
    hints?: Hints<EncodeHintType>,
  ): BitMatrix {
    return write(contents, format, width, height, hints, false);
  }
}

function write(
  contents: ZXingPayload,
  format: BarcodeFormat,
  width: number,
  height: number,
  hints: Hints<EncodeHintType>,
  usualEci: boolean,
): BitMatrix {
  if (format !== BarcodeFormat.AZTEC) throw badArgument('format', 'BarcodeFormat.AZTEC', format);
  checkInteger('width', width, 0, MAX_SIDE);
  checkInteger('height', height, 0, MAX_SIDE);
  const margin = integerHint(hints, EncodeHintType.MARGIN, 0, 0, MAX_SIDE / 4);
  const modules = encodeAsZXing(
    contents,
    integerHint(hints, EncodeHintType.ERROR_CORRECTION, DEFAULT_EC, 0, MAX_ZXING_EC),
    integerHint(hints, EncodeHintType.AZTEC_LAYERS, 0, -MAX_COMPACT_LAYERS, MAX_LAYERS),
    hintOf(hints, EncodeHintType.CHARACTER_SET) as ZXingCharset,
    (hintOf(hints, EncodeHintType.ECI) ?? usualEci) as boolean | number,
  ).getMatrix();

  const side = modules.getWidth();
  const padded = side + 2 * margin;
  const output = new BitMatrix(Math.max(width, padded), Math.max(height, padded));
  const scale = Math.floor(Math.min(output.getWidth(), output.getHeight()) / padded);
  const left = (output.getWidth() - side * scale) >> 1;
  const top = (output.getHeight() - side * scale) >> 1;
  forEachRun(modules, (x, y, length) => output.setRegion(left + x * scale, top + y * scale, length * scale, scale));
  return output;
}
