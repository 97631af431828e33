export type { Decoded, EciSwitch } from './read/common/decoded.js';
export { type DecodeOptions, decode, decodeAll } from './read/decode.js';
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
export type { Frame, PixelFormat, PixelImage, Rectangle } from './read/pixels/image.js';
export { type Scanned, Scanner, type ScannerOptions, type ScanOptions } from './read/scanner.js';
export type { Effort } from './read/search/effort.js';
export type { Unread } from './read/search/unread.js';
export type { RenderOptions } from './render/canvas.js';
export { type DataURLOptions, toDataURL } from './render/data-url.js';
export { type Layout, layOut } from './render/drawing.js';
export { type RgbaImage, toImageData } from './render/image-data.js';
export type { Length } from './render/length.js';
export { type PathOptions, toPath } from './render/path.js';
export { toPNG } from './render/png.js';
export { toSVG } from './render/svg.js';
export { type TerminalOptions, toTerminal } from './render/terminal.js';
export { AztecCode } from './symbol/aztec-code.js';
export type { StructuredAppend } from './symbol/structured-append.js';
export { encode, encodeRune } from './write/encode.js';
export type { Payload } from './write/message.js';
export type { EncodeOptions } from './write/options.js';
export { encodeSequence, type SequenceOptions } from './write/sequence.js';
export { Decoder, Decoder as AztecDecoder } from './zxing/decoder.js';
export { AztecDetectorResult, Detector, Detector as AztecDetector } from './zxing/detector.js';
export { Encoder, Encoder as AztecEncoder } from './zxing/encoder.js';
export { HighLevelEncoder, HighLevelEncoder as AztecHighLevelEncoder } from './zxing/high-level-encoder.js';
export type { Hints } from './zxing/hints.js';
export { MultiFormatReader } from './zxing/multi-format-reader.js';
export { AztecReader, AztecReader as AztecCodeReader } from './zxing/reader.js';
export { AztecWriter, AztecWriter as AztecCodeWriter, AztecWriter as MultiFormatWriter } from './zxing/writer.js';
