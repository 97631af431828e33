import type { RgbaImage } from '@aztec-code/aztec';
import { type Box, union } from './detail.js';

/**
 * Finds where a rendering is too coarse for what it draws: there, most pixels differ from the next, both across and down.
 * At a plain edge, no more than half of those in a window of 4×4 do. What is finer still leaves only a speck.
 */

const MIN_STEP = 6;
const MIN_CHANGES = 10;
/** Fine windows are gathered in cells of this many pixels, and cells that touch are one part. */
const CELL = 16;

/** The changes across and down in each block of 2×2 pixels, with the second count in the high byte. */
function countChanges({ data, width, height }: RgbaImage): Uint16Array {
  const counts = new Uint16Array(((width + 1) >> 1) * ((height + 1) >> 1));
  const light = (at: number): number => 255 - ((765 - data[at] - data[at + 1] - data[at + 2]) * data[at + 3]) / 765;
  const above = new Uint8Array(width);
  for (let y = 0; y < height; y++)
    for (let x = 0, block = (y >> 1) * ((width + 1) >> 1); x < width; x++) {
      const here = light(4 * (y * width + x)) | 0;
      if (x > 0 && Math.abs(here - above[x - 1]) >= MIN_STEP) counts[block + (x >> 1)] += 1;
      if (y > 0 && Math.abs(here - above[x]) >= MIN_STEP) counts[block + (x >> 1)] += 0x100;
      above[x] = here;
    }
  return counts;
}

/** Whether a block has changes, and the ring of blocks two away from it has none. */
function isSpeck(counts: Uint16Array, at: number, across: number): boolean {
  for (let i = -2; i < 2 && counts[at] > 0; i++)
    if (
      counts[at - 2 * across + i] ||
      counts[at + 2 + i * across] ||
      counts[at + 2 * across - i] ||
      counts[at - 2 - i * across]
    )
      return false;
  return counts[at] > 0;
}

/** For each cell, whether it has a fine window that is in none of the known boxes. */
function fineCells(image: RgbaImage, known: Box[], columns: number): Uint8Array {
  const [counts, across, down] = [countChanges(image), (image.width + 1) >> 1, (image.height + 1) >> 1];
  for (const { left, top, right, bottom } of known)
    for (let y = Math.max(0, Math.floor(top / 2)); y < Math.min(down, bottom / 2); y++)
      counts.subarray(y * across, (y + 1) * across).fill(0, Math.max(0, left / 2), Math.max(0, Math.ceil(right / 2)));
  const cells = new Uint8Array(columns * Math.ceil(image.height / CELL));
  for (let y = 0; y < down; y++)
    for (let x = 0, at = y * across; x < across; x++, at++) {
      const sum = counts[at] + counts[at - 1] + counts[at - across] + counts[at - across - 1];
      if (Math.min(sum & 0xff, sum >> 8) >= MIN_CHANGES || isSpeck(counts, at, across))
        cells[Math.floor((2 * y) / CELL) * columns + Math.floor((2 * x) / CELL)] = 1;
    }
  return cells;
}

/** The parts of a rendering that need more pixels, each with a margin. All boxes are in its pixels. */
export function fineParts(image: RgbaImage, known: Box[]): Box[] {
  // A spare column keeps the ends of two rows from touching.
  const columns = Math.ceil(image.width / CELL) + 1;
  const cells = fineCells(image, known, columns);
  const withMargin = (cell: number): Box => {
    const [x, y] = [CELL * (cell % columns), CELL * Math.floor(cell / columns)];
    return { left: x - CELL, top: y - CELL, right: x + 2 * CELL, bottom: y + 2 * CELL };
  };
  const parts: Box[] = [];
  for (let first = cells.indexOf(1); first >= 0; first = cells.indexOf(1, first)) {
    const members = [first];
    cells[first] = 0;
    for (const cell of members)
      for (let i = 0; i < 9; i++) {
        const next = cell + (i % 3) - 1 + (Math.floor(i / 3) - 1) * columns;
        if (cells[next] !== 1) continue;
        cells[next] = 0;
        members.push(next);
      }
    parts.push(members.map(withMargin).reduce(union));
  }
  return parts;
}
