import { hasKeyword, latin1, placesOf } from '../bytes.js';
import { need } from '../errors.js';
import { withEndMarker } from '../pictures/jpeg.js';
import { objectAround } from './dictionaries.js';
import type { PdfDocument } from './document.js';

/** PDFium draws what it can of a stream that is cut off or corrupt, and says nothing. So the streams are checked here. */

type Fflate = typeof import('fflate');

/** So many packed bytes are inflated at a time. They grow a thousandfold at most. */
const PIECE = 1 << 14;
const ZLIB_HEADER_BYTES = 2;
/** These draw nothing. Attachments are checked as they are read. */
const NOT_DRAWN = /\/Type\s*\/(?:XRef|ObjStm|Metadata|EmbeddedFile)\b/;

/** Whether deflated data reaches its last block. What follows that is ignored, since many writers get the checksum wrong. */
function inflatesWhole(packed: Uint8Array, { Inflate }: Fflate, room: { bytes: number }): boolean {
  const inflater = new Inflate((piece) => {
    room.bytes -= piece.length;
  });
  try {
    for (let at = ZLIB_HEADER_BYTES; at < packed.length && room.bytes > 0; at += PIECE)
      inflater.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    return true;
  } catch {
    return false;
  }
}

/** Each stream's dictionary, the number of its object, and its data up to the keyword that ends it. */
function* streamsOf(bytes: Uint8Array): Generator<{ number: number; text: string; data: Uint8Array }> {
  let end = 0;
  for (const at of placesOf(bytes, 'stream')) {
    const [keyword] = /^stream(?:\r\n?|\n)/.exec(latin1(bytes, at, at + 8)) ?? [];
    if (at < end || !keyword || !/>>\s*$/.test(latin1(bytes, Math.max(0, at - 16), at))) continue;
    const object = objectAround(bytes.subarray(end, at), at - end);
    // An attached PDF may have that keyword in it, so a stated length counts first.
    const length = Number(/\/Length\s+(\d+)\s*[/>]/.exec(object.text)?.[1] ?? 0);
    const stated = at + keyword.length + length;
    const from = latin1(bytes, stated, stated + 16).includes('endstream') ? stated : at;
    [end = bytes.length] = placesOf(bytes, 'endstream', from);
    yield { ...object, data: bytes.subarray(at + keyword.length, end) };
  }
}

/** The numbers of the objects whose data is cut off or corrupt. @param maxBytes No more than this is inflated in all. */
export async function damagedStreams(document: PdfDocument, maxBytes: number): Promise<number[]> {
  const fflate = await need('reading PDF', 'fflate', import('fflate'));
  const bytes = hasKeyword(document.bytes, '/Encrypt') ? document.plainCopy() : document.bytes;
  const room = { bytes: maxBytes };
  // A later object with the same number replaces an earlier one.
  const isDamaged = new Map<number, boolean>();
  for (const { number, text, data } of streamsOf(bytes)) {
    const filter = NOT_DRAWN.test(text) ? undefined : /\/Filter\s*\[?\s*\/(\w+)/.exec(text)?.[1];
    const isCutJpeg = filter === 'DCTDecode' && withEndMarker(data) !== undefined;
    isDamaged.set(number, isCutJpeg || (filter === 'FlateDecode' && !inflatesWhole(data, fflate, room)));
  }
  return [...isDamaged].flatMap(([number, damaged]) => (damaged ? number : []));
}
