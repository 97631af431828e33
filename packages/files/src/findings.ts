import type { Decoded, Explanation, Point, Rectangle, Unread } from '@aztec-code/aztec';

/** A symbol that was read, and where in the file it is. */
export interface DecodedInFile extends Decoded {
  /** From 1, in a PDF or an image with several pages or frames. A PDF's `corners` are in points from the page's top left. */
  page?: number;
  /** It is what a wallet pass says to show. A pass has no picture, so `corners` count modules. */
  fromPass?: true;
  /** The name of the file in this one that holds it. Those of nested files are joined by `/`, and `page` is the innermost's. */
  attachment?: string;
}

/** A symbol that was seen but could not be read, and where in the file it is. */
export interface UnreadInFile extends Unread {
  /** The page or frame, from 1, in a file that has several. */
  page?: number;
  /** The name of the file in this one that holds it. */
  attachment?: string;
}

/** A place that may hold a symbol, though none was seen there for sure. */
export interface Doubt extends Pick<UnreadInFile, 'corners' | 'page' | 'attachment'> {
  /** It was left at a limit on work; or it was searched and looks like a symbol, whose modules may be too small. */
  kind: 'unsearched' | 'suspect' | 'small-suspect';
}

/** What a picture, a page or a file holds. */
export interface Findings {
  symbols: DecodedInFile[];
  unread: UnreadInFile[];
  doubts: Doubt[];
}

/** What a file holds, and what its reader should know. */
export interface FileFindings extends Findings {
  warnings: string[];
}

/** The reader needs about this many pixels per module, and the locator guesses a little more than there are. */
const SMALL_MODULE = 2;

export function toDoubt({ x, y, width, height }: Rectangle, kind: Doubt['kind']): Doubt {
  const [right, bottom] = [x + width, y + height];
  return {
    kind,
    corners: [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
    ],
  };
}

export function toFindings({ symbols, unread, unsearched, suspects }: Explanation): Findings {
  const doubts = [
    ...unsearched.map((place) => toDoubt(place, 'unsearched')),
    ...suspects.map((place) => toDoubt(place, place.moduleSize < SMALL_MODULE ? 'small-suspect' : 'suspect')),
  ];
  return { symbols, unread, doubts };
}

type Located = Pick<DecodedInFile, 'corners' | 'attachment'>;

function mapEach({ symbols, unread, doubts }: Findings, change: <T extends Located>(found: T) => T): Findings {
  return { symbols: symbols.map(change), unread: unread.map(change), doubts: doubts.map(change) };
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
  const stillOpen = <T extends Located>(before: T[], after: T[]): T[] =>
    [...before.filter((old) => !after.some((seen) => isSamePlace(old, seen))), ...after].filter(
      (seen) => !symbols.some((symbol) => isSamePlace(symbol, seen)),
    );
  return { symbols, unread: stillOpen(earlier.unread, later.unread), doubts: stillOpen(earlier.doubts, later.doubts) };
}

export function joined(all: Findings[]): Findings {
  return {
    symbols: all.flatMap(({ symbols }) => symbols),
    unread: all.flatMap(({ unread }) => unread),
    doubts: all.flatMap(({ doubts }) => doubts),
  };
}

/** Where something is, in words, such as `(120, 300) in page 2 of fares.pdf`. */
export function whereIs(found: Located & Pick<Doubt, 'page'>): string {
  const { x, y } = discOf(found);
  const within = [found.page && `page ${found.page}`, found.attachment].filter(Boolean).join(' of ');
  return `(${Math.round(x)}, ${Math.round(y)})${within && ` in ${within}`}`;
}

export function isSameSymbol(a: Decoded, b: Decoded): boolean {
  return a.symbol.getMatrix().equals(b.symbol.getMatrix());
}
