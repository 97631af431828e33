import type { Decoded, PixelImage, Point, Unread } from '@aztec-code/aztec';
import type { Allowance } from './limits.js';

export interface DecodedInFile extends Decoded {
  /** From 1, in a PDF or an image with several pages or frames. A PDF's `corners` are in points from the page's top left. */
  page?: number;
  /** It is what a wallet pass says to show. A pass has no picture, so `corners` count modules. */
  fromPass?: true;
  /** The name of the file in this one that holds it. Those of nested files are joined by `/`, and `page` is the innermost's. */
  attachment?: string;
}

export interface UnreadInFile extends Unread {
  page?: number;
  attachment?: string;
}

/** What a picture, a page or a file holds. */
export interface Findings {
  symbols: DecodedInFile[];
  unread: UnreadInFile[];
}

/** Searches one rendering or picture. Drawings are clean, and mostly hold no symbol, so they get no second look. */
export type ReadImage = (image: PixelImage, kind: 'photo' | 'drawing') => Findings;

/** What the reader of each type of file works with. */
export interface Search {
  allowance: Allowance;
  password?: string;
  read: ReadImage;
  warn(message: string): void;
  /** Searches a file that is in this one. */
  inner(name: string, bytes: Buffer): Promise<Findings>;
}

type Located = Pick<DecodedInFile, 'corners' | 'attachment'>;

function mapEach({ symbols, unread }: Findings, change: <T extends Located>(found: T) => T): Findings {
  return { symbols: symbols.map(change), unread: unread.map(change) };
}

/** What was found in a rendering, with its corners in the drawing's own units. */
export function placed(findings: Findings, scale: number, left = 0, top = 0): Findings {
  const move = ({ x, y }: Point): Point => ({ x: left + x / scale, y: top + y / scale });
  return mapEach(findings, (found) => ({ ...found, corners: found.corners.map(move) }));
}

export function onPage(findings: Findings, page: number | undefined): Findings {
  return page ? mapEach(findings, (found) => ({ ...found, page })) : findings;
}

export function inAttachment(findings: Findings, name: string): Findings {
  return mapEach(findings, (found) => ({
    ...found,
    attachment: found.attachment ? `${name}/${found.attachment}` : name,
  }));
}

export function discOf({ corners: [a, , c] }: Located): Point & { radius: number } {
  return { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2, radius: Math.hypot(a.x - c.x, a.y - c.y) / Math.SQRT2 / 2 };
}

export function isSamePlace(a: Located, b: Located): boolean {
  const [first, second] = [discOf(a), discOf(b)];
  return Math.hypot(first.x - second.x, first.y - second.y) < Math.min(first.radius, second.radius);
}

/** Two looks at the same thing as one. A symbol counts as read if either read it, and otherwise as the later saw it. */
export function merged(
  earlier: Findings,
  later: Findings,
  isSame: (a: Decoded, b: Decoded) => boolean = isSamePlace,
): Findings {
  const symbols = [
    ...earlier.symbols,
    ...later.symbols.filter((found) => !earlier.symbols.some((known) => isSame(known, found))),
  ];
  const unread = [
    ...earlier.unread.filter((old) => !later.unread.some((seen) => isSamePlace(old, seen))),
    ...later.unread,
  ];
  return { symbols, unread: unread.filter((seen) => !symbols.some((symbol) => isSamePlace(symbol, seen))) };
}

export function joined(all: Findings[]): Findings {
  return { symbols: all.flatMap(({ symbols }) => symbols), unread: all.flatMap(({ unread }) => unread) };
}
