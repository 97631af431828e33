export { FileException } from './errors.js';
export {
  type DecodeFileOptions,
  decodeFile,
  type FileInput,
  type LoadOptions,
  loadImage,
} from './files/decode-file.js';
export type { DecodedInFile, UnreadInFile } from './files/read/findings.js';
export type { Limits } from './files/read/limits.js';
