/**
 * Reads tickets from files in Node: pictures, PDFs and wallet passes.
 * @module aztec-code/node
 */
export {
  type DecodedInFile,
  type DecodeFileOptions,
  FileException,
  type FileFailure,
  type Limits,
  type LoadOptions,
  type UnreadInFile,
} from '@aztec-code/files';
export { decodeFile, loadImage } from './decode-file.js';
export type { FileInput } from './input.js';
export { DecodePool, type DecodePoolOptions } from './pool.js';
