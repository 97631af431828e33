import {
  BarcodeFormat,
  type BinaryBitmap,
  DecodeHintType,
  FormatException,
  NotFoundException,
  type Reader,
  Result,
  ResultMetadataType,
  ResultPoint,
  type ResultPointCallback,
} from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { toDecoded } from '../read/decode.js';
import type { Corners } from '../read/geometry/perspective.js';
import { checkDecodeOptions } from '../read/options.js';
import { checkImage } from '../read/pixels/image.js';
import { searchImage } from '../read/search/search-image.js';
import { charsetName, type ZXingCharset } from './encoder.js';
import { type Hints, hintOf } from './hints.js';

/** ZXing starts at the top right. */
export function toResultPoints(corners: Corners): ResultPoint[] {
  return [1, 2, 3, 0].map((i) => new ResultPoint(corners[i].x, corners[i].y));
}

/** ZXing's `AztecReader`. It reads the bitmap's grey levels, so the choice of binarizer makes no difference. */
export class AztecReader implements Reader {
  /** Throws `NotFoundException`, or `FormatException` for a symbol that is there but unreadable. */
  decode(bitmap: BinaryBitmap, hints?: Hints<DecodeHintType>): Result {
    if (typeof bitmap?.getLuminanceSource !== 'function') throw badArgument('bitmap', 'a BinaryBitmap', bitmap);
    const { limits, charset } = checkDecodeOptions({
      effort: hintOf(hints, DecodeHintType.TRY_HARDER) ? 'thorough' : 'normal',
      // Latin-1 keeps every byte of a binary payload.
      charset: charsetName(hintOf(hints, DecodeHintType.CHARACTER_SET) as ZXingCharset) ?? 'ISO-8859-1',
    });
    const width = bitmap.getWidth();
    const height = bitmap.getHeight();
    const data = bitmap
      .getLuminanceSource()
      .getMatrix()
      .subarray(0, width * height);
    const { detections } = searchImage(checkImage({ data, width, height }), limits, { all: false }).findings;
    const reading = detections.find(({ reading }) => reading)?.reading;
    if (!reading) {
      throw detections.some(({ sure }) => sure)
        ? new FormatException('an Aztec symbol was found, but it is damaged past repair')
        : new NotFoundException('no Aztec symbol was found');
    }

    const { text, bytes, corners, symbol, ...found } = toDecoded(reading, charset);
    const points = toResultPoints(corners);
    const callback = hintOf(hints, DecodeHintType.NEED_RESULT_POINT_CALLBACK) as
      | ResultPointCallback
      | ((point: ResultPoint) => void)
      | undefined;
    for (const point of points)
      typeof callback === 'function' ? callback(point) : callback?.foundPossibleResultPoint(point);
    const result = new Result(
      text,
      reading.stream.bytes,
      reading.stream.length,
      points,
      BarcodeFormat.AZTEC,
      Date.now(),
      bytes,
    );
    result.putMetadata(ResultMetadataType.BYTE_SEGMENTS, [bytes]);
    result.putMetadata(ResultMetadataType.ERROR_CORRECTION_LEVEL, `${symbol.getCorrectionPercent()}%`);
    result.putMetadata(ResultMetadataType.ERRORS_CORRECTED, found.errorsCorrected);
    result.putMetadata(ResultMetadataType.SYMBOLOGY_IDENTIFIER, found.symbologyIdentifier);
    result.putMetadata(ResultMetadataType.READER_INIT, found.readerInit);
    const sequence = found.structuredAppend;
    if (sequence) {
      result.putMetadata(ResultMetadataType.STRUCTURED_APPEND_SEQUENCE, sequence.index - 1);
      result.putMetadata(ResultMetadataType.STRUCTURED_APPEND_COUNT, sequence.count);
    }
    if (sequence?.id) result.putMetadata(ResultMetadataType.STRUCTURED_APPEND_PARITY, sequence.id);
    return result;
  }

  /** Does nothing, since the reader keeps no state. */
  reset(): void {}
}
