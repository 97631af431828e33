import type { Decoded, RgbaImage } from '@aztec-code/aztec';
import { type Doubt, discOf, type Findings, joined, merged, placed, toDoubt } from '../findings.js';
import type { Search } from '../search.js';
import { areaOf, type Box, clipped, type Detail, padded, union, within } from './detail.js';
import { fineParts } from './fine-parts.js';

/** The most that one drawing's details may add up to, and the most of them. */
const MAX_DETAIL_PIXELS = 120e6;
const MAX_DETAILS = 1000;
/** A part that is too fine is enlarged this much, and again if need be, up to this much in all. */
const [ZOOM, MAX_ZOOM] = [4, 64];
/** A rendering costs about as much to start as this many pixels of the one before, so small parts are taken together. */
const START_PIXELS = 20_000;

export interface DrawingHints {
  /** The most pixels per unit that the renderer can give. */
  maxScale: number;
  /** The parts that are known to need a closer look, likeliest first. */
  details: Detail[];
  /** Whether one of those has shapes that run together in the whole. A symbol there would cost much work in vain. */
  hasFineShapes?: boolean;
  /** Where those leave nothing for the pixels to tell. */
  explained: Box[] | 'all';
}

/** Whether the detail has little room for anything but this symbol. */
function fills(symbol: Decoded, detail: Detail): boolean {
  const { x, y, radius } = discOf(symbol);
  return Math.max(x - detail.left, detail.right - x, y - detail.top, detail.bottom - y) < 1.5 * radius;
}

function boxOf({ corners }: Pick<Decoded, 'corners'>): Box {
  return corners.map(({ x, y }) => ({ left: x, top: y, right: x, bottom: y })).reduce(union);
}

function asUnsearched({ left, top, right, bottom }: Box): Doubt {
  return toDoubt({ x: left, y: top, width: right - left, height: bottom - top }, 'unsearched');
}

/** Whitens the largest disc that fits in a symbol, which touches nothing else however the symbol is turned. */
function paintOut({ data, width, height }: RgbaImage, symbol: Decoded): void {
  const { x, y } = discOf(symbol);
  const [a, b, c] = symbol.corners;
  const radius = Math.min(Math.hypot(a.x - b.x, a.y - b.y), Math.hypot(b.x - c.x, b.y - c.y)) / 2;
  for (let row = Math.max(0, Math.ceil(y - radius)); row < Math.min(height, y + radius); row++) {
    const half = Math.sqrt(radius ** 2 - (row - y) ** 2);
    const [left, right] = [Math.max(0, Math.ceil(x - half)), Math.min(width, Math.floor(x + half))];
    data.fill(255, 4 * (row * width + left), 4 * (row * width + right));
  }
}

/** Joins any two parts that are cheaper to render as one. */
function gathered(parts: Box[]): Box[] {
  const groups: Box[] = [];
  for (const part of parts) {
    const at = groups.findLastIndex(
      (group) => areaOf(union(group, part)) < areaOf(group) + areaOf(part) + START_PIXELS,
    );
    if (at < 0) groups.push(part);
    else groups[at] = union(groups[at], part);
  }
  return groups;
}

/** Searches a page or a drawing whole, and then each part at the resolution that its shapes need. The caller renders. */
export class DrawingSearch {
  /** In the drawing's units. */
  findings: Findings = joined([]);
  private readonly queue: Detail[];
  /** The rendering of the whole, while its full search waits for the details. */
  private deferred: RgbaImage | undefined;

  constructor(
    private readonly whole: Detail,
    private readonly search: Search,
    private readonly hints: DrawingHints,
  ) {
    this.queue = [...hints.details];
  }

  /** What to render next, which depends on what `look` has seen. Parts that the limits leave out end up as doubts. */
  *wanted(): Generator<Detail> {
    yield this.whole;
    const left: Detail[] = [];
    let pixelsLeft = MAX_DETAIL_PIXELS;
    for (const [i, wanted] of this.queue.entries()) {
      if (i < MAX_DETAILS && this.findings.symbols.some((symbol) => fills(symbol, wanted))) continue;
      const detail = within(wanted, Math.min(pixelsLeft / 2, this.search.allowance.maxMegapixels * 1e6));
      const isStarved = pixelsLeft < MAX_DETAIL_PIXELS / 2 && detail.scale < wanted.scale / 2;
      if (i >= MAX_DETAILS || isStarved) left.push(wanted);
      if (i >= MAX_DETAILS || detail.scale <= this.whole.scale) continue;
      pixelsLeft -= areaOf(detail) * detail.scale ** 2;
      yield detail;
    }
    this.searchDeferred();
    this.findings = merged(this.findings, { symbols: [], unread: [], doubts: left.map(asUnsearched) });
  }

  look(detail: Detail, image: RgbaImage): void {
    const { left, top, scale } = detail;
    const isPreview = detail === this.whole && this.hints.hasFineShapes;
    if (isPreview) this.deferred = image;
    const seen = placed(this.search.read(image, isPreview ? 'preview' : 'drawing'), scale, left, top);
    this.findings = merged(this.findings, seen);
    const { explained, maxScale } = this.hints;
    const closer = Math.min(ZOOM * scale, MAX_ZOOM * this.whole.scale, maxScale);
    if (explained === 'all' || closer < 1.1 * scale) return;
    const moved = (box: Box, by: number, x: number, y: number): Box => ({
      left: box.left * by + x,
      top: box.top * by + y,
      right: box.right * by + x,
      bottom: box.bottom * by + y,
    });
    const inPixels = (box: Box): Box => padded(moved(box, scale, -left * scale, -top * scale), 2, 1);
    const parts = fineParts(image, [...explained, ...this.findings.symbols.map(boxOf)].map(inPixels));
    for (const part of gathered(parts))
      this.queue.push({ ...clipped(moved(part, 1 / scale, left, top), this.whole), scale: closer });
  }

  private searchDeferred(): void {
    const { deferred, whole, findings } = this;
    if (!deferred) return;
    for (const symbol of placed(findings, 1 / whole.scale).symbols) paintOut(deferred, symbol);
    this.findings = merged(findings, placed(this.search.read(deferred, 'drawing'), whole.scale));
  }
}
