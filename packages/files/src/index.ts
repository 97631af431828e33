// What the packages for Node and for browsers build on. Programs use those, and not this.
export { hasKeyword, latin1 } from './bytes.js';
export { bytesOf, type FileContent, isFileContent } from './content.js';
export type { Detail } from './drawing/detail.js';
export * from './errors.js';
export { type FileType, fileTypeOf } from './file-type.js';
export { type DecodedInFile, type Doubt, discOf, type FileFindings, type UnreadInFile, whereIs } from './findings.js';
export * from './limits.js';
export * from './options.js';
export { withEndMarker } from './pictures/jpeg.js';
export type { Libheif } from './pictures/libheif.js';
export { partsOf } from './pictures/parts.js';
export { type Picture, toImage } from './pictures/picture.js';
export type { Drawing, NativeType, Platform, Size } from './platform.js';
export { fromOutcome, type Outcome, portableOptions, toOutcome } from './portable.js';
export { checkHead, firstImageOf, type Observer, scanBytes } from './scan-file.js';
export { markedEncoding, wideEncoding } from './unicode.js';
export { openZip, type Zip } from './zip.js';
