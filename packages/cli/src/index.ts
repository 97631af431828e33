export { FileException } from './errors.js';
export {
  type DecodedInFile,
  type DecodeFileOptions,
  decodeFile,
  type FileInput,
  type LoadOptions,
  loadImage,
} from './files/decode-file.js';
export type { Limits } from './files/limits.js';
