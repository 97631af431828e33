import type { UnsharedBytes } from '@aztec-code/core';
import type { AztecCode } from '../symbol/aztec-code.js';
import { type Canvas, type RenderOptions, toPixelCanvas } from './canvas.js';
import { BLACK, WHITE } from './colour.js';
import { deflateBound, deflateRows, type Rows } from './deflate.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const GREY = 0;
const PALETTE = 3;
const METRES_PER_INCH = 0.0254;
/** The signature and every chunk but the pixels' own take fewer bytes than this. */
const CHUNK_ROOM = 128;

let crcTable: Int32Array | undefined;
let rowScratch = /* @__PURE__ */ new Uint8Array(0);
let fileScratch = /* @__PURE__ */ new Uint8Array(0);

function bigEndian(value: number): number[] {
  return [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
}

function putUint32(out: Uint8Array, at: number, value: number): void {
  for (let i = 0; i < 4; i++) out[at + i] = value >> (24 - 8 * i);
}

/** Frames the data that lies from `start + 8` to `end` as a chunk, and returns where the chunk ends. */
function closeChunk(out: Uint8Array, start: number, type: string, end: number): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });
  const table = crcTable;
  putUint32(out, start, end - start - 8);
  for (let i = 0; i < 4; i++) out[start + 4 + i] = type.charCodeAt(i);
  let crc = -1;
  for (let i = start + 4; i < end; i++) crc = table[(crc ^ out[i]) & 0xff] ^ (crc >>> 8);
  putUint32(out, end, ~crc);
  return end + 4;
}

function putChunk(out: Uint8Array, start: number, type: string, data: number[]): number {
  for (let i = 0; i < data.length; i++) out[start + 8 + i] = data[i];
  return closeChunk(out, start, type, start + 8 + data.length);
}

/** The image's distinct rows: a filter byte of 0, then one bit per pixel, with 1 for the background. */
function toRows({ matrix, side, scale, offset }: Canvas): Rows {
  const modules = matrix.getWidth();
  const words = matrix.getWords();
  const stride = 1 + ((side + 7) >> 3);
  if (rowScratch.length < stride * (modules + 2)) rowScratch = new Uint8Array(stride * (modules + 2));
  const bytes = rowScratch;
  const repeats: number[] = [];
  for (let y = -1; y <= modules; y++) {
    const count = y < 0 ? offset : y < modules ? scale : side - offset - modules * scale;
    if (count === 0) continue;
    let at = stride * repeats.length;
    const end = at + stride;
    repeats.push(count);
    bytes[at++] = 0;
    let pending = -1;
    let pendingBits = offset;
    for (let x = 0, row = y * matrix.getRowSize(); y >= 0 && y < modules && x < modules; x++) {
      // Past 32 bits, the whole of `pending` is one colour, so the shift's wrapping round does no harm.
      for (; pendingBits >= 8; pendingBits -= 8) bytes[at++] = pending >> (pendingBits - 8);
      const light = ((words[row + (x >> 5)] >> x) & 1) - 1;
      const taken = Math.min(scale, 8);
      pending = (pending << taken) | (light & ((1 << taken) - 1));
      pendingBits += taken;
      if (scale <= 8) continue;
      pendingBits -= 8;
      bytes[at++] = pending >> pendingBits;
      pending = light;
      pendingBits += scale - 8;
    }
    for (; pendingBits >= 8; pendingBits -= 8) bytes[at++] = pending >> (pendingBits - 8);
    if (pendingBits > 0) bytes[at++] = (pending << (8 - pendingBits)) | (0xff >> pendingBits);
    while (at < end) bytes[at++] = 0xff;
  }
  return { bytes: bytes.subarray(0, stride * repeats.length), stride, repeats };
}

/** The same rows with a byte for each pixel. */
function widen({ bytes, stride, repeats }: Rows, side: number): Rows {
  const wide = new Uint8Array((side + 1) * repeats.length);
  for (let row = 0; row < repeats.length; row++)
    for (let x = 0; x < side; x++)
      wide[row * (side + 1) + 1 + x] = (bytes[row * stride + 1 + (x >> 3)] >> (7 - (x & 7))) & 1;
  return { bytes: wide, stride: side + 1, repeats };
}

/**
 * Draws a symbol as the bytes of a PNG file. It has one bit per pixel, or eight with transparency, which pdfkit draws
 * wrong at one.
 *
 * @example
 * writeFileSync('ticket.png', toPNG(encode('Ticket#12345'), { scale: 8 }));
 */
export function toPNG(symbol: AztecCode, options: RenderOptions = {}): UnsharedBytes {
  const canvas = toPixelCanvas(symbol, options);
  const { side, foreground, background, dpi } = canvas;
  const hasAlpha = foreground[3] < 255 || background[3] < 255;
  const rows = hasAlpha ? widen(toRows(canvas), side) : toRows(canvas);
  const room = CHUNK_ROOM + deflateBound(rows, side);
  if (fileScratch.length < room) fileScratch = new Uint8Array(room);
  const out = fileScratch;
  const plain = foreground === BLACK && background === WHITE;

  out.set(SIGNATURE);
  const size = bigEndian(side);
  let at = putChunk(out, SIGNATURE.length, 'IHDR', [
    ...size,
    ...size,
    hasAlpha ? 8 : 1,
    plain ? GREY : PALETTE,
    0,
    0,
    0,
  ]);
  if (!plain) at = putChunk(out, at, 'PLTE', [...foreground.slice(0, 3), ...background.slice(0, 3)]);
  if (hasAlpha) at = putChunk(out, at, 'tRNS', [foreground[3], background[3]]);
  if (dpi !== undefined) {
    const perMetre = bigEndian(Math.round(dpi / METRES_PER_INCH));
    at = putChunk(out, at, 'pHYs', [...perMetre, ...perMetre, 1]);
  }
  at = closeChunk(out, at, 'IDAT', deflateRows(rows, out, at + 8));
  return out.slice(0, putChunk(out, at, 'IEND', []));
}
