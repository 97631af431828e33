import { parseLength } from '@aztec-code/aztec/internal';
import { badArgument } from '@aztec-code/core/internal';

/** Places tickets on pages. All lengths are in points, and places count from a page's top left. */

export const POINTS_PER_INCH = 72;
export const POINTS_PER_MILLIMETRE = POINTS_PER_INCH / 25.4;
/** The largest page that viewers take. */
export const MAX_POINTS = 14400;

export interface Size {
  width: number;
  height: number;
}

/** A page, and the border that stays blank on each of its sides. */
export interface Paper extends Size {
  border: number;
}

const NAMED_PAPERS = new Map([
  ['a4', '210x297mm'],
  ['letter', '8.5x11in'],
]);
/** Office printers cannot print closer to the edge of a sheet. Any other size is taken for a label, and used whole. */
const OFFICE_BORDER = 5 * POINTS_PER_MILLIMETRE;
/** Lengths that should add up exactly may differ by this much. */
const SLACK = 1e-3;

export function parsePaper(text: string): Paper {
  const named = NAMED_PAPERS.get(text.trim().toLowerCase());
  const [, across, down, unit] = /^(\d*\.?\d+) ?[x×] ?(\d*\.?\d+) ?(mm|cm|in|pt)$/i.exec(named ?? text.trim()) ?? [];
  const [width, height] = [across, down].map((digits) =>
    Number(digits) > 0 && Number(digits) < 1e6
      ? (parseLength('page', digits + unit)?.inches ?? 0) * POINTS_PER_INCH
      : 0,
  );
  if (Math.min(width, height) > 0 && Math.max(width, height) <= MAX_POINTS)
    return { width, height, border: named ? OFFICE_BORDER : 0 };
  throw badArgument('page', 'A4, Letter, or a size such as 100x50mm with sides of up to 200in', text);
}

export function fitsOn({ width, height, border }: Paper, box: Size): boolean {
  return box.width <= width - 2 * border + SLACK && box.height <= height - 2 * border + SLACK;
}

/** Fills one page with boxes in reading order. Boxes of the first one's size make a grid in the middle of the page. */
export class PageLayout {
  private readonly left: number;
  private x: number;
  private y: number;
  private rowHeight = 0;

  /** @param gap What stays blank between two boxes. */
  constructor(
    private readonly paper: Paper,
    first: Size,
    private readonly gap: number,
  ) {
    const startOf = (page: number, box: number): number =>
      paper.border + Math.max(0, ((page - 2 * paper.border + gap + SLACK) % (box + gap)) - SLACK) / 2;
    this.left = this.x = startOf(paper.width, first.width);
    this.y = startOf(paper.height, first.height);
  }

  /** The top left of the next box, or undefined if the page has no room for it. */
  place({ width, height }: Size): { x: number; y: number } | undefined {
    const { paper, gap } = this;
    const [right, bottom] = [paper.width - paper.border + SLACK, paper.height - paper.border + SLACK];
    if (this.x + width > right) [this.x, this.y, this.rowHeight] = [this.left, this.y + this.rowHeight + gap, 0];
    const { x, y } = this;
    if (x + width > right || y + height > bottom) return undefined;
    this.x += width + gap;
    this.rowHeight = Math.max(this.rowHeight, height);
    return { x, y };
  }
}
