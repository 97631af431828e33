import { badArgument } from './check.js';

/** Bytes as ZXing's ports take them. Those from Java are signed. */
export type Bytes = Uint8Array | Uint8ClampedArray | Int8Array | readonly number[];

/**
 * Arrays whose buffer is not shared, which `Response`, `Blob`, `ImageData` and `crypto.subtle` ask for. These are
 * `Uint8Array<ArrayBuffer>` and its clamped twin, spelled so that TypeScript before 5.7 reads them too.
 */
export type UnsharedBytes = ReturnType<Uint8Array['slice']>;
/** A `Uint8ClampedArray` that is on no shared buffer, as `ImageData` needs. */
export type UnsharedPixels = ReturnType<Uint8ClampedArray['slice']>;

/** The bytes as unsigned ones, without a copy unless they are a plain array. */
export function toBytes(name: string, bytes: Bytes): Uint8Array {
  if (ArrayBuffer.isView(bytes) && bytes.BYTES_PER_ELEMENT === 1)
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  if (Array.isArray(bytes) && bytes.every((byte) => Number.isInteger(byte) && byte >= -128 && byte <= 255))
    return Uint8Array.from(bytes);
  throw badArgument(name, 'a Uint8Array, an Int8Array or an array of bytes', bytes);
}
