// All that a program which only writes needs.

export { type Bitmap, type BitmapOptions, toBitmap, toEscPos, toZPL } from './render/bitmap.js';
export type { RenderOptions } from './render/canvas.js';
export { type DataURLOptions, toDataURL } from './render/data-url.js';
export { type Layout, layOut } from './render/drawing.js';
export { toEPS } from './render/eps.js';
export { type RgbaImage, toImageData } from './render/image-data.js';
export type { Length } from './render/length.js';
export { type PathOptions, toPath } from './render/path.js';
export { toPNG } from './render/png.js';
export { type SVGOptions, toSVG } from './render/svg.js';
export { type TerminalOptions, toTerminal } from './render/terminal.js';
export { AztecCode } from './symbol/aztec-code.js';
export type { StoredSymbol } from './symbol/stored.js';
export type { StructuredAppend } from './symbol/structured-append.js';
export { type Capacity, type CapacityOptions, capacity } from './write/capacity.js';
export { encode, encodeRune } from './write/encode.js';
export type { Payload } from './write/message.js';
export type { EncodeOptions } from './write/options.js';
export { encodeSequence, type SequenceOptions } from './write/sequence.js';
export { Encoder, Encoder as AztecEncoder } from './zxing/encoder.js';
export { HighLevelEncoder, HighLevelEncoder as AztecHighLevelEncoder } from './zxing/high-level-encoder.js';
export type { Hints } from './zxing/hints.js';
export { AztecWriter, AztecWriter as AztecCodeWriter, AztecWriter as MultiFormatWriter } from './zxing/writer.js';
