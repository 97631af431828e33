import { areaOf, type Box, clipped, type Detail, padded, union } from '../drawing/detail.js';
import type { DrawingHints } from '../drawing/drawing-search.js';
import type { Mark } from './marks.js';

/** Chooses the parts of a page that hold something too fine for the first rendering, and how far to enlarge each. */

/** Vector modules of fewer pixels than this get a second look, at `ENLARGED_MODULE_PIXELS` to twice that. */
const CLEAR_MODULE_PIXELS = 3;
const ENLARGED_MODULE_PIXELS = 4;
/** Fine shapes are gathered in cells of this many times their size. Even a traced outline has a lone module in each. */
const CELL_MODULES = 12;
const MIN_SHAPES = 3;
/** An image of fewer pixels may have one per module, so it is enlarged; a larger one is taken at its own resolution. */
const SMALL_IMAGE_PIXELS = 400 * 400;
/** Images this many points apart still touch. */
const MAX_SEAM = 0.5;
const MAX_IMAGES = 20_000;
/** What a field shows may be made only when it is drawn, so a square one is rendered this wide: enough for the largest symbol. */
const ANNOTATION_PIXELS = 700;
/** PDFium counts pixels in 32 bits, which this scale keeps to on any page. */
export const MAX_SCALE = 20_000;

/** The size of the modules that a mark would be made of, if it were part of a symbol. */
function moduleSizeOf({ kind, left, top, right, bottom }: Mark): number {
  const [thin, long] = [right - left, bottom - top].sort((a, b) => a - b);
  // A glyph of a barcode font is a few modules high, and a stroked line has no thickness of its own.
  return kind === 'text' ? thin / 2 : thin || long;
}

/** Groups of touching cells that hold marks of about `size`. */
function clusters(marks: Mark[], size: number): { detail: Detail; density: number }[] {
  const side = CELL_MODULES * size;
  const cells = new Map<string, Mark[]>();
  for (const mark of marks) {
    const key = `${Math.floor(mark.left / side)},${Math.floor(mark.top / side)}`;
    if (!cells.get(key)?.push(mark)) cells.set(key, [mark]);
  }
  const found: { detail: Detail; density: number }[] = [];
  for (const first of cells.keys()) {
    const members: Mark[] = [];
    const queue = [first];
    for (const key of queue) {
      const inside = cells.get(key);
      if (!inside) continue;
      cells.delete(key);
      for (const mark of inside) members.push(mark);
      const [x, y] = key.split(',').map(Number);
      for (let i = 0; i < 9; i++) queue.push(`${x + (i % 3) - 1},${y + Math.floor(i / 3) - 1}`);
    }
    if (members.length < MIN_SHAPES) continue;
    const detail = padded(members.reduce<Box>(union, members[0]), 2 * side, ENLARGED_MODULE_PIXELS / size);
    found.push({ detail, density: members.length / (areaOf(detail) * detail.scale ** 2) });
  }
  return found;
}

function fineShapes(marks: Mark[], baseScale: number): Detail[] {
  const bySize = new Map<number, Mark[]>();
  for (const mark of marks) {
    const size = mark.kind === 'annotation' ? 0 : moduleSizeOf(mark);
    if (!(size > 0 && size * baseScale < CLEAR_MODULE_PIXELS)) continue;
    const octave = 2 ** Math.floor(Math.log2(size * 1.01));
    if (!bySize.get(octave)?.push(mark)) bySize.set(octave, [mark]);
  }
  return [...bySize]
    .flatMap(([size, members]) => clusters(members, size))
    .sort((a, b) => b.density - a.density)
    .map(({ detail }) => detail);
}

/** Images that touch and are about as fine, each group as one. Scanners store a page in strips or tiles. */
function joinImages(marks: Mark[]): Mark[] {
  const groups: Mark[] = [];
  const density = (mark: Mark): number => (mark.pixels as number) / areaOf(mark);
  const joins = (a: Mark, b: Mark): boolean =>
    Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) < MAX_SEAM &&
    Math.abs(Math.log2(density(a) / density(b))) < 1;
  for (const image of marks.filter((mark) => mark.kind === 'image' && areaOf(mark) > 0).slice(0, MAX_IMAGES)) {
    let group = image;
    for (
      let at = groups.findLastIndex((other) => joins(group, other));
      at >= 0;
      at = groups.findLastIndex((other) => joins(group, other))
    ) {
      const [other] = groups.splice(at, 1);
      const box = union(group, other);
      group = { kind: 'image', ...box, pixels: Math.max(density(group), density(other)) * areaOf(box) };
    }
    groups.push(group);
  }
  return groups;
}

function wholeMarks(marks: Mark[]): Detail[] {
  return marks.flatMap((mark) => {
    const side = Math.sqrt(areaOf(mark));
    if (mark.kind === 'annotation') return padded(mark, side / 20, ANNOTATION_PIXELS / side);
    // The smallest symbol is 11 pixels wide.
    if (mark.pixels === undefined || mark.pixels < 11 * 11) return [];
    return padded(mark, side / 20, (Math.sqrt(mark.pixels) * (mark.pixels < SMALL_IMAGE_PIXELS ? 3 : 1)) / side);
  });
}

/** The parts of the page to render again, likeliest first. */
export function findDetails(marks: Mark[], page: Detail): Pick<DrawingHints, 'details' | 'hasFineShapes'> {
  const isSquarish = ({ left, top, right, bottom }: Box): boolean =>
    Math.abs(Math.log2((right - left) / (bottom - top))) < 1.5;
  const whole = wholeMarks([
    ...joinImages(marks),
    ...marks.filter((mark) => mark.kind === 'annotation' && isSquarish(mark)),
  ]);
  const fine = fineShapes(marks, page.scale);
  const details = [...whole, ...fine]
    .map((detail) => ({ ...clipped(detail, page), scale: Math.min(detail.scale, MAX_SCALE) }))
    .filter((detail) => detail.scale > 1.1 * page.scale && detail.right > detail.left && detail.bottom > detail.top);
  return { details, hasFineShapes: fine.some(({ scale }) => scale > (ENLARGED_MODULE_PIXELS * page.scale) / 2) };
}
