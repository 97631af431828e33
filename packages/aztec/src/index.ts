export type { Decoded, EciSwitch } from './read/common/decoded.js';
export { decode, decodeAll } from './read/decode.js';
export {
  type Explanation,
  type EyeReport,
  explain,
  explainStill,
  type RegionReport,
  type StillOptions,
} from './read/explain.js';
export type { Point } from './read/geometry/perspective.js';
export { joinSequence, type SequencePart } from './read/message/join-sequence.js';
export type { DecodeOptions, ScannerOptions } from './read/options.js';
export type { Frame, PixelFormat, PixelImage, Rectangle } from './read/pixels/image.js';
export { type Scanned, Scanner, type ScanOptions } from './read/scanner.js';
export type { Effort } from './read/search/effort.js';
export type { Unread } from './read/search/unread.js';
export * from './writing.js';
export { Decoder, Decoder as AztecDecoder } from './zxing/decoder.js';
export { AztecDetectorResult, Detector, Detector as AztecDetector } from './zxing/detector.js';
export { MultiFormatReader } from './zxing/multi-format-reader.js';
export { AztecReader, AztecReader as AztecCodeReader } from './zxing/reader.js';
