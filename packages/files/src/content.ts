import { bytesOfDataUrl } from './bytes.js';
import { FileException } from './errors.js';
import { type Limits, MEGABYTE, overLimit } from './limits.js';

/** A file's content, in any of the forms that a program may hold it in. A string is a `data:` URL. */
export type FileContent = Blob | ArrayBuffer | ArrayBufferView | string;

/** Unlike `instanceof`, this holds for an object from another frame or context. */
function isOfClass(value: unknown, names: string[]): boolean {
  return names.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));
}

export function isFileContent(input: unknown): input is FileContent {
  if (typeof input === 'string') return /^data:/i.test(input);
  return ArrayBuffer.isView(input) || isOfClass(input, ['Blob', 'File', 'ArrayBuffer', 'SharedArrayBuffer']);
}

async function readBlob(blob: Blob, limits: Limits): Promise<Uint8Array> {
  if (blob.size > limits.maxMegabytes * MEGABYTE) throw overLimit('the file', 'maxMegabytes', limits);
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (error) {
    throw new FileException('the file has changed or gone since it was chosen', {
      reason: 'inaccessible',
      cause: error,
    });
  }
}

export async function bytesOf(content: FileContent, limits: Limits): Promise<Uint8Array> {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (typeof content !== 'string') return 'size' in content ? readBlob(content, limits) : new Uint8Array(content);
  const bytes = bytesOfDataUrl(content);
  if (!bytes) throw new FileException('the data: URL is cut off before its comma');
  return bytes;
}
