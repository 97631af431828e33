import type { RgbaImage } from '@aztec-code/aztec';

/**
 * Reads the commonest kind of PNG: not interlaced, and at most 8 bits deep. For a small file, loading and warming up
 * pngjs takes longer than all the rest of `aztec decode`. Anything else, or anything amiss, is left to the libraries.
 */

const GREY = 0;
const RGB = 2;
const PALETTE = 3;
const GREY_ALPHA = 4;
/** Samples per pixel, by colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

/** The data of each type of chunk, or null if the file stops before its end. */
function readChunks(file: Buffer): Map<string, Buffer[]> | null {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return chunks;
    const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    if (!chunks.get(type)?.push(data)) chunks.set(type, [data]);
  }
  return null;
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Undoes each row's filter in place. `step` is the bytes per pixel, rounded up. */
function unfilter(rows: Buffer, stride: number, step: number): boolean {
  for (let start = 0; start < rows.length; start += stride) {
    const filter = rows[start];
    if (filter > 4) return false;
    for (let at = start + 1; filter > 0 && at < start + stride; at++) {
      const left = at - step > start ? rows[at - step] : 0;
      const above = start > 0 ? rows[at - stride] : 0;
      if (filter === 4) rows[at] += paeth(left, above, start > 0 && at - step > start ? rows[at - stride - step] : 0);
      else rows[at] += filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
    }
  }
  return true;
}

/** The RGBA pixel of each sample value. */
function coloursOf(depth: number, palette: Buffer | undefined, alphas: Buffer | undefined): Int32Array {
  const colours = new Uint8Array(4 << depth);
  for (let i = 0; i < 1 << depth; i++) {
    for (let channel = 0; channel < 3; channel++)
      colours[4 * i + channel] = palette ? palette[3 * i + channel] : (i * 255) / ((1 << depth) - 1);
    colours[4 * i + 3] = alphas?.[i] ?? 255;
  }
  return new Int32Array(colours.buffer);
}

function lookUpRow(row: Buffer, depth: number, colours: Int32Array, out: Int32Array): void {
  for (let x = 0, bit = 0; x < out.length; x++, bit += depth)
    out[x] = colours[(row[bit >> 3] >> (8 - depth - (bit & 7))) & (colours.length - 1)];
}

function widenRow(row: Buffer, type: number, out: Uint8ClampedArray): void {
  const [channels, next] = [CHANNELS[type], type === GREY_ALPHA ? 0 : 1];
  for (let from = 0, to = 0; to < out.length; from += channels, to += 4) {
    out[to] = row[from];
    out[to + 1] = row[from + next];
    out[to + 2] = row[from + 2 * next];
    out[to + 3] = type === RGB ? 255 : row[from + 1];
  }
}

/** The image, or null if the file is not a plain and sound PNG. */
export async function readPlainPng(file: Buffer): Promise<RgbaImage | null> {
  const [width, height, depth, type, interlaced] = [
    file.readUInt32BE(16),
    file.readUInt32BE(20),
    file[24],
    file[25],
    file[28],
  ];
  const chunks = readChunks(file);
  const [palette, alphas] = ['PLTE', 'tRNS'].map((name) => chunks?.get(name)?.[0]);
  const isIndexed = type === GREY || type === PALETTE;
  const isPlain =
    CHANNELS[type] > 0 &&
    !interlaced &&
    (isIndexed ? [1, 2, 4, 8] : [8]).includes(depth) &&
    (type === PALETTE ? palette : !alphas);
  if (!chunks || !isPlain || width * height === 0) return null;

  const stride = 1 + Math.ceil((width * CHANNELS[type] * depth) / 8);
  let rows: Buffer;
  try {
    rows = (await import('node:zlib')).inflateSync(Buffer.concat(chunks.get('IDAT') ?? []), {
      maxOutputLength: stride * height,
    });
  } catch {
    return null;
  }
  if (rows.length !== stride * height || !unfilter(rows, stride, CHANNELS[type])) return null;

  const pixels = new Int32Array(width * height);
  const data = new Uint8ClampedArray(pixels.buffer);
  const colours = coloursOf(isIndexed ? depth : 1, type === PALETTE ? palette : undefined, alphas);
  for (let y = 0; y < height; y++) {
    const row = rows.subarray(y * stride + 1, (y + 1) * stride);
    // A symbol's rows repeat, and copying one is far quicker than a loop that has not been compiled yet.
    if (y > 0 && row.compare(rows, (y - 1) * stride + 1, y * stride) === 0)
      pixels.copyWithin(y * width, (y - 1) * width, y * width);
    else if (isIndexed) lookUpRow(row, depth, colours, pixels.subarray(y * width, (y + 1) * width));
    else if (CHANNELS[type] === 4) data.set(row, 4 * y * width);
    else widenRow(row, type, data.subarray(4 * y * width, 4 * (y + 1) * width));
  }
  return { data, width, height };
}
