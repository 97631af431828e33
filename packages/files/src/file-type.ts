import { hasKeyword, latin1, placesOf } from './bytes.js';
import { UnknownTypeException } from './errors.js';

export type FileType = (typeof SIGNATURES)[number][0] | 'SVG';

/** A signature mostly shows in the first few bytes, and any other sign of a type in the head. */
const [START_BYTES, HEAD_BYTES] = [64, 1 << 16];

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: signatures are bytes.
/** Matched against the file's start as Latin-1, in this order. */
const SIGNATURES = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['TIFF', /^(?:II[*+]\0|MM\0[*+])/],
  ['BMP', /^BM.{12}[\f\x10(48@l|]\0\0\0/s],
  ['PNM', /^P[1-6](?:(?:\s|#[^\r\n]*[\r\n])+\d+){2}[\s#]/],
  ['AVIF', /^.{4}ftyp(?:.{4}){0,8}?avi[fs]/s],
  ['HEIC', /^.{4}ftyp(?:hei[cx]|hev[cx]|m[is]f1)/s],
  ['PDF', /^%PDF-/],
  ['ZIP', /^PK(?:\x03\x04|\x05\x06|\x07\x08)/],
] as const;

/** Files that are not searched but may hold a ticket: how each starts, what it is, and what to do with it. */
const CONTAINERS = {
  archive: [
    /^(?:.{257}ustar|.{100}[0-7 ]{6}[0-7 \0]{2}[0-7 ]{6}|Rar!\x1a|7z\xbc\xaf|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|MSCF\0|!<arch>|07070[127]|\xc7q)/s,
    'an archive',
    'unpack it, and read the folder',
  ],
  mail: [
    /^(?:\xef\xbb\xbf)?(?:From .*\r?\n|\d+\s*\n)?(?=[\w-]+:)(?:(?:[\w-]+:|[ \t]).*\r?\n)*?(?:MIME-Version:|Content-Type:|Received:|Message-ID:|From:.*@)/i,
    'a mail',
    'save its attachments or print it to PDF, and read those',
  ],
  document: [
    /^(?:\xd0\xcf\x11\xe0|\{\\rtf|%!PS|\xc5\xd0\xd3\xc6|AT&TFORM|bplist)/,
    'a document or an Outlook mail',
    'save it as PDF, or save its attachments, and read those',
  ],
  video: [
    /^(?:.{4}(?:ftyp|moov|mdat)|\x1aE\xdf\xa3|RIFF.{4}AVI |FLV\x01|\0\0\x01\xba|0&\xb2u)/s,
    'a video',
    'save its frames as pictures, as with ffmpeg -i FILE %d.png, and read those',
  ],
} as const;
/** What a careless server may print before a download: any text before a zip file, and white space before a picture. */
const PREAMBLE =
  /^(?:[^\0-\x08]+?(?=PK\x03\x04)|(?:\xef\xbb\xbf|[\t\n\r ])+(?=\x89PNG|\xff\xd8\xff|GIF8|RIFF|II\*\0|MM\0\*))/s;
/** No text holds these. */
const BINARY = /[\x00-\x08\x0e-\x19]/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: signatures are bytes.

/** Readers accept up to a kilobyte of junk before a PDF's header, which is a line of its own. */
const LATE_PDF = /^.{1,1024}%PDF-\d\.\d[^\r\n]{0,16}[\r\n].*?\d\s+obj/s;
/** What may come before the root element. */
const PROLOGUE = /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)*/s;
const PAGE = /^<.*?(?:html|body|img|svg|office:document|w:wordDocument)[\s>]|data:(?:image\/|application\/pdf)/is;
const UNKNOWN =
  'not an image or a PDF (expected PNG, JPEG, WebP, GIF, TIFF, AVIF, BMP, HEIC, PNM, SVG, PDF or a wallet pass)';

export function unsearched(kind: keyof typeof CONTAINERS): UnknownTypeException {
  const [, what, advice] = CONTAINERS[kind];
  return new UnknownTypeException(`this is ${what}, not an image or a PDF; ${advice}`, true);
}

/** The file from its signature on. */
export function withoutPreamble(bytes: Uint8Array): Uint8Array {
  if (signatureOf(latin1(bytes, 0, START_BYTES))) return bytes;
  const head = latin1(bytes, 0, HEAD_BYTES);
  const [preamble = ''] = PREAMBLE.exec(head) ?? [];
  // A mail or a form's body may hold several files, of which this would be only the first.
  return /%PDF-|^Content-\w+:/im.test(preamble) ? bytes : bytes.subarray(preamble.length);
}

function signatureOf(head: string): FileType | undefined {
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}

/** A file's type, by its content alone. Any other file may hold a ticket, unless it is empty or plain text. */
export function fileTypeOf(bytes: Uint8Array): FileType {
  if (bytes.length === 0) throw new UnknownTypeException('the file is empty', false, 'damaged');
  const type = signatureOf(latin1(bytes, 0, START_BYTES)) ?? signatureOf(latin1(bytes, 0, HEAD_BYTES));
  if (type) return type;
  const head = latin1(bytes, 0, HEAD_BYTES);
  const kind = (Object.keys(CONTAINERS) as (keyof typeof CONTAINERS)[]).find((key) => CONTAINERS[key][0].test(head));
  // An archive may hold a PDF as it is, within the junk that may come before one's header.
  if (kind !== 'archive' && LATE_PDF.test(head)) {
    // Whatever wraps it, such as a mail, may hold a second one after it.
    const [end = bytes.length] = placesOf(bytes, '%%EOF');
    if (hasKeyword(bytes, '%PDF-', end)) throw unsearched('archive');
    return 'PDF';
  }
  if (kind) throw unsearched(kind);
  // Without its NULs and byte-order mark, UTF-16 markup looks like any other.
  const markup = head.replaceAll('\0', '').replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  if (/^<(?:\w+:)?svg[\s>]/.test(markup.replace(PROLOGUE, ''))) return 'SVG';
  if (PAGE.test(markup)) throw new UnknownTypeException(`${UNKNOWN}; print a web page to PDF, and read that`, true);
  if (BINARY.test(head) && !/^(?:\xff\xfe|\xfe\xff)/.test(head))
    throw new UnknownTypeException(`${UNKNOWN}; save it as one of those`, true);
  throw new UnknownTypeException(UNKNOWN, false);
}
