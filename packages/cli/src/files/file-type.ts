import { FileException, UnknownTypeException } from '../errors.js';

export type FileType = 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'TIFF' | 'BMP' | 'AVIF' | 'HEIC' | 'PDF' | 'SVG';

const HEAD_BYTES = 1 << 16;

/** Matched against the file's start as Latin-1, in this order. */
const SIGNATURES: [FileType, RegExp][] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['TIFF', /^(?:II[*+]\0|MM\0[*+])/],
  ['BMP', /^BM.{12}[\f(48@l|]\0\0\0/s],
  ['AVIF', /^.{4}ftyp(?:.{4}){0,8}?avi[fs]/s],
  ['HEIC', /^.{4}ftyp(?:hei[cx]|hev[cx]|m[is]f1)/s],
  // Readers accept up to a kilobyte of junk before a PDF's header.
  ['PDF', /^.{0,1024}%PDF-/s],
];

/** A file's type, by its content alone. */
export function fileTypeOf(bytes: Buffer): FileType {
  if (bytes.length === 0) throw new FileException('the file is empty');
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  const type = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (type) return type;
  // Without its NULs and byte-order mark, UTF-16 markup looks like any other.
  const markup = head.replaceAll('\0', '').replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  if (/^<(?:\?xml|!--|!DOCTYPE svg|(?:\w+:)?svg)/.test(markup) && /<(?:\w+:)?svg[\s>]/.test(markup)) return 'SVG';
  throw new UnknownTypeException(
    'not an image or a PDF (expected PNG, JPEG, WebP, GIF, TIFF, AVIF, BMP, HEIC, SVG or PDF)',
  );
}
