import { IllegalArgumentException, type UnsharedBytes } from '@aztec-code/core';
import type { AztecCode } from '../symbol/aztec-code.js';
import { forEachRun, type RenderOptions, toPixelCanvas } from './canvas.js';

/** How a symbol is drawn for a printer with one ink. A pixel is one of the printer's dots. */
export type BitmapOptions = Omit<RenderOptions, 'foreground' | 'background'>;

/** A picture of one bit per pixel. */
export interface Bitmap {
  /** The rows from the top. Each starts on a byte, the high bit is the leftmost pixel, and 1 is ink. */
  data: UnsharedBytes;
  /** In pixels. A row has `Math.ceil(width / 8)` bytes. */
  width: number;
  /** In pixels. */
  height: number;
}

/** ZPL takes a larger count of bytes for this one, and would print only the top of the symbol. */
const MAX_ZPL_BYTES = 99_999;
/** The command `GS v 0`, and its mode in which a bit is one dot. */
const RASTER_COMMAND = [0x1d, 0x76, 0x30, 0];

/** Draws a symbol at one bit per pixel, as thermal printers and e-paper take it. */
export function toBitmap(symbol: AztecCode, options: BitmapOptions = {}): Bitmap {
  const { matrix, side, scale, offset } = toPixelCanvas(symbol, options);
  const rowBytes = Math.ceil(side / 8);
  const data = new Uint8Array(rowBytes * side);
  const startOf = (line: number): number => (offset + line * scale) * rowBytes;
  forEachRun(matrix, (x, y, length) => {
    for (let dot = offset + x * scale; dot < offset + (x + length) * scale; dot++)
      data[startOf(y) + (dot >> 3)] |= 0x80 >> (dot & 7);
  });
  for (let y = 0; y < matrix.getHeight(); y++)
    for (let copy = 1; copy < scale; copy++)
      data.copyWithin(startOf(y) + copy * rowBytes, startOf(y), startOf(y) + rowBytes);
  return { data, width: side, height: side };
}

/**
 * Draws a symbol as one `^GFA` field of ZPL, the language of Zebra's label printers. It may be 892 dots wide.
 *
 * @example
 * const label = `^XA^FO40,40${toZPL(symbol, { scale: 4 })}^XZ`;
 */
export function toZPL(symbol: AztecCode, options: BitmapOptions = {}): string {
  const { data, height } = toBitmap(symbol, options);
  if (data.length > MAX_ZPL_BYTES)
    throw new IllegalArgumentException(
      `${height} dots is too large for a ZPL field, which takes up to 892; lower the option size or the option scale`,
    );
  const hex = Array.from(data, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `^GFA,${data.length},${data.length},${data.length / height},${hex.toUpperCase()}^FS`;
}

/** Draws a symbol as the `GS v 0` command of ESC/POS, the language of receipt printers. It neither feeds nor cuts. */
export function toEscPos(symbol: AztecCode, options: BitmapOptions = {}): UnsharedBytes {
  const { data, height } = toBitmap(symbol, options);
  const header = [...RASTER_COMMAND, ...[data.length / height, height].flatMap((count) => [count & 0xff, count >> 8])];
  const bytes = new Uint8Array(header.length + data.length);
  bytes.set(header);
  bytes.set(data, header.length);
  return bytes;
}
