import { inflateSync } from 'node:zlib';
import { encode, toPNG } from 'aztec-code';
import { zlibSync } from 'fflate';
import { Random } from '../scenes/random.js';
import { figure, printTable, race } from './measure.js';

/** The scanlines in a PNG of `toPNG`, which has one chunk of them, and their deflated length. */
function scanlinesOf(png: Buffer): { lines: Buffer; length: number } {
  const start = png.indexOf('IDAT') + 4;
  const length = png.readUInt32BE(start - 8);
  return { lines: inflateSync(png.subarray(start, start + length)), length };
}

/** The whole of `toPNG`, which has its own packer, beside the time that fflate takes only to pack the same scanlines. */
export async function deflate(): Promise<void> {
  const rows: string[][] = [];
  for (const bytes of [12, 150, 500]) {
    const symbol = encode(new Random(bytes).bytes(bytes));
    const { lines, length } = scanlinesOf(Buffer.from(toPNG(symbol)));
    const { own, fflate } = await race({ own: () => toPNG(symbol), fflate: () => zlibSync(lines) });
    rows.push([`${bytes} bytes`, ...[own, fflate, fflate / own, length, zlibSync(lines).length].map(figure)]);
  }
  printTable(['Ticket', '`toPNG`, µs', 'fflate alone, µs', 'Ratio', 'Our bytes', "fflate's bytes"], rows);
}
