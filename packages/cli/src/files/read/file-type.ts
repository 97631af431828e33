import { UnknownTypeException } from '../../errors.js';

export type FileType = 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'TIFF' | 'BMP' | 'AVIF' | 'HEIC' | 'PDF' | 'SVG' | 'ZIP';

const HEAD_BYTES = 1 << 16;

/** Matched against the file's start as Latin-1, in this order. */
const SIGNATURES: [FileType, RegExp][] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['TIFF', /^(?:II[*+]\0|MM\0[*+])/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a header's length.
  ['BMP', /^BM.{12}[\f\x10(48@l|]\0\0\0/s],
  ['AVIF', /^.{4}ftyp(?:.{4}){0,8}?avi[fs]/s],
  ['HEIC', /^.{4}ftyp(?:hei[cx]|hev[cx]|m[is]f1)/s],
  ['PDF', /^%PDF-/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: this is its signature.
  ['ZIP', /^PK(?:\x03\x04|\x05\x06|\x07\x08)/],
];

/** An archive may hold a PDF as it is, within the junk that may come before one's header. */
const ARCHIVE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are their signatures.
  /^(?:.{257}ustar|.{100}[0-7 ]{6}[0-7 \0]{2}[0-7 ]{6}|Rar!\x1a|7z\xbc\xaf|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|MSCF\0|!<arch>|07070[127]|\xc7q)/s;
/** Readers accept up to a kilobyte of junk before a PDF's header, which is a line of its own. */
const LATE_PDF = /^.{1,1024}%PDF-\d\.\d[^\r\n]{0,16}[\r\n].*?\d\s+obj/s;
/** What may come before the root element. */
const PROLOGUE = /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)*/s;

export function archive(): UnknownTypeException {
  return new UnknownTypeException('this is an archive, not an image or a PDF; unpack it, and read the folder');
}

/** A file's type, by its content alone. */
export function fileTypeOf(bytes: Buffer): FileType {
  if (bytes.length === 0) throw new UnknownTypeException('the file is empty');
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  const type = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (type) return type;
  if (ARCHIVE.test(head)) throw archive();
  if (LATE_PDF.test(head)) {
    // Whatever wraps it, such as a mail, may hold a second one after it.
    if (bytes.includes('%PDF-', bytes.indexOf('%%EOF') >>> 0)) throw archive();
    return 'PDF';
  }
  // Without its NULs and byte-order mark, UTF-16 markup looks like any other.
  const markup = head.replaceAll('\0', '').replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  if (/^<(?:\w+:)?svg[\s>]/.test(markup.replace(PROLOGUE, ''))) return 'SVG';
  throw new UnknownTypeException(
    'not an image or a PDF (expected PNG, JPEG, WebP, GIF, TIFF, AVIF, BMP, HEIC, SVG, PDF or a wallet pass)',
  );
}
