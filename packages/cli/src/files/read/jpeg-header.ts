/** A JPEG's segments up to its first scan. Asking sharp for them would cost each file a round trip to its thread. */

export const START_OF_SCAN = 0xda;
/** Of the markers from 0xc0 to 0xcf, which start a frame, these define tables or are reserved. */
const NO_FRAMES = [0xc4, 0xc8, 0xcc];
const SEQUENTIAL_FRAMES = [0xc0, 0xc1];
const FRAME_BYTES = 10;
const EXIF = 0xe1;

export interface JpegHeader {
  width: number;
  height: number;
  channels: number;
  /** Its rows can be decoded in their order: it is not progressive, and has no Exif data that might turn it. */
  isPlain: boolean;
}

/** The markers from 0xd0 to 0xd9 stand alone, and 0xff is padding. */
function startsSegment(marker: number): boolean {
  return marker >= 0xc0 && (marker < 0xd0 || marker > 0xd9) && marker !== 0xff;
}

/** Each segment with its marker, and last all the rest. Stray bytes between them are skipped, as libjpeg does. */
function segmentsOf(jpeg: Buffer): Buffer[] {
  const segments: Buffer[] = [];
  let at = 2;
  while (at + 4 <= jpeg.length && !(jpeg[at] === 0xff && jpeg[at + 1] === START_OF_SCAN)) {
    const isSegment = jpeg[at] === 0xff && startsSegment(jpeg[at + 1]);
    const length = isSegment ? 2 + jpeg.readUInt16BE(at + 2) : 1;
    if (isSegment) segments.push(jpeg.subarray(at, at + length));
    at += length;
  }
  return [...segments, jpeg.subarray(at)];
}

export function withoutStrayBytes(jpeg: Buffer): Buffer {
  return Buffer.concat([jpeg.subarray(0, 2), ...segmentsOf(jpeg)]);
}

export function readJpegHeader(jpeg: Buffer): JpegHeader {
  const segments = segmentsOf(jpeg);
  const frame = segments.find(([, marker]) => marker >> 4 === 0xc && !NO_FRAMES.includes(marker));
  if (!frame || frame.length < FRAME_BYTES) throw new Error('it does not state its size');
  return {
    height: frame.readUInt16BE(5),
    width: frame.readUInt16BE(7),
    channels: frame[9],
    isPlain: SEQUENTIAL_FRAMES.includes(frame[1]) && !segments.some(([, marker]) => marker === EXIF),
  };
}
