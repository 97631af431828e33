import type { Charset } from '@aztec-code/core';
import type { Decoded } from './common/decoded.js';
import type { Corners } from './geometry/perspective.js';
import { toText } from './message/text.js';
import { checkDecodeOptions, type DecodeOptions } from './options.js';
import { checkImage, checkRegion, type Frame } from './pixels/image.js';
import type { Detection, Reading } from './search/detection.js';
import { searchImage } from './search/search-image.js';

export function toDecoded(reading: Reading, charset: Charset | undefined): Decoded {
  const { content, symbol } = reading;
  const decoded: Decoded = {
    bytes: content.bytes,
    text: toText(content.bytes, content.ecis, charset),
    ecis: content.ecis,
    corners: reading.corners as Corners,
    compact: symbol.isCompact(),
    layers: symbol.getLayers(),
    mirrored: reading.orientation >= 4,
    inverted: reading.inverted,
    readerInit: reading.readerInit,
    symbologyIdentifier: content.symbologyIdentifier,
    errorsCorrected: reading.errorsCorrected,
    unusedCorrection: reading.unusedCorrection,
    symbol,
  };
  if (content.structuredAppend) decoded.structuredAppend = content.structuredAppend;
  return decoded;
}

/** The symbols among the detections, in reading order: in rows from the top, and each row from the left. */
export function inReadingOrder(detections: Detection[], charset: Charset | undefined): Decoded[] {
  const readings = detections.flatMap(({ reading }) => reading ?? []).sort((a, b) => a.mesh.map.y0 - b.mesh.map.y0);
  const ordered: Reading[] = [];
  while (readings.length > 0) {
    const { mesh, side } = readings[0];
    const rowEnd = readings.findIndex((other) => other.mesh.map.y0 > mesh.map.y0 + (side * mesh.map.moduleSize) / 2);
    ordered.push(
      ...readings.splice(0, rowEnd < 0 ? readings.length : rowEnd).sort((a, b) => a.mesh.map.x0 - b.mesh.map.x0),
    );
  }
  return ordered.map((reading) => toDecoded(reading, charset));
}

/**
 * Reads one symbol from a picture's pixels. It stops at the first that it finds, so it is the fastest way to read.
 *
 * @example
 * const ticket = decode(context.getImageData(0, 0, width, height));
 *
 * @returns The symbol, or null if none can be read. {@link explain} tells why.
 */
export function decode(image: Frame, options: DecodeOptions = {}): Decoded | null {
  const { limits, charset } = checkDecodeOptions(options);
  const layout = checkImage(image);
  const { findings } = searchImage(layout, limits, { all: false, within: checkRegion(options.region, layout) });
  const reading = findings.detections.pop()?.reading;
  return reading ? toDecoded(reading, charset) : null;
}

/**
 * Reads every symbol from a picture's pixels.
 *
 * @returns The symbols in rows from the top, and each row from the left. It is empty if none can be read.
 */
export function decodeAll(image: Frame, options: DecodeOptions = {}): Decoded[] {
  const { limits, charset } = checkDecodeOptions(options);
  const layout = checkImage(image);
  const { findings } = searchImage(layout, limits, { all: true, within: checkRegion(options.region, layout) });
  return inReadingOrder(findings.detections, charset);
}
