import type { Charset } from '@aztec-code/core';
import { checkBoolean } from '../check-options.js';
import { dataPlacement } from '../symbol/layout.js';
import { sizeOf } from '../symbol/sizes.js';
import type { Box } from './common/box.js';
import type { Decoded } from './common/decoded.js';
import type { EyeKind } from './common/eye.js';
import { toSquare } from './common/kernel.js';
import { inReadingOrder } from './decode.js';
import type { Point } from './geometry/perspective.js';
import { isOpen, type Region } from './locate/region.js';
import { checkDecodeOptions, type DecodeOptions } from './options.js';
import { checkImage, checkRegion, type Frame, type Rectangle } from './pixels/image.js';
import { type Detection, locate, type Placement, type Reading } from './search/detection.js';
import { type Limits, STILL } from './search/effort.js';
import { searchImage } from './search/search-image.js';
import { suspectRegions } from './search/suspects.js';
import { toUnread, type Unread, unreadDetections } from './search/unread.js';

/** What the reader made of one bull's-eye. All positions are in image pixels. */
export interface EyeReport {
  /** How far it got: no valid mode message, a mesh whose words were past repair, or a symbol. */
  stage: 'eye' | 'mesh' | 'read';
  /** What it was told by: its rings, the modules around a hidden one, or a model of blur. */
  kind: EyeKind;
  /** The corners of the eye's inner 9×9 modules. */
  outline: Point[];
  /** How well they correlate with the rings, up to 1. */
  score: number;
  /** The side of one module, in pixels. */
  moduleSize: number;
  /** Lines along every fourth module boundary. */
  mesh: Point[][];
  /** The centres of the modules that error correction changed. */
  repaired: Point[];
  /** If a blur was fitted: 5 rows of 5, with the share of the middle module's ink that shows at each. */
  blur?: number[][];
}

/** A part of the image that looks like a symbol. */
export interface RegionReport extends Rectangle {
  /** The natural logarithm of the odds that the locator gives it, or 0 if it was found in another way. */
  score: number;
  /** The locator's guess at a module's size, in pixels. */
  moduleSize: number;
}

/** All that the reader made of a picture: what it read, what it could not read, and where it looked. */
export interface Explanation {
  /** What `decodeAll` returns. */
  symbols: Decoded[];
  /** What is surely a symbol, but could not be read. */
  unread: Unread[];
  /** What may be a symbol, but was left because the search reached its limit on work. It is empty for a full search. */
  unsearched: Rectangle[];
  /** What looks much like a symbol or has a clear bull's-eye, but showed no mode message. It may be no symbol. */
  suspects: RegionReport[];
  /** Each bull's-eye that was found, and how far the reader got from it. */
  eyes: EyeReport[];
  /** Every region that was searched. */
  regions: RegionReport[];
  /** Where the finders looked for an eye, with their guess at a module's size. */
  places: (Point & Pick<RegionReport, 'moduleSize'>)[];
}

const LINE_PITCH = 4;

function meshLines(placement: Placement): Point[][] {
  const half = placement.side / 2;
  const stops = Array.from({ length: Math.ceil(placement.side / LINE_PITCH) + 1 }, (_, i) =>
    Math.min(half, i * LINE_PITCH - half),
  );
  return stops.flatMap((line) => [
    stops.map((u) => locate(placement, u, line)),
    stops.map((v) => locate(placement, line, v)),
  ]);
}

function repairedModules(reading: Reading): Point[] {
  if (!reading.words) return [];
  const [read, repaired] = reading.words;
  const size = sizeOf(reading.symbol.isCompact(), reading.symbol.getLayers());
  const centre = size.side >> 1;
  const placement = dataPlacement(size);
  const points: Point[] = [];
  read.forEach((word, i) => {
    for (let bit = 0; word !== repaired[i] && bit < size.wordBits; bit++) {
      const at = placement[i * size.wordBits + bit];
      const isChanged = ((word ^ repaired[i]) >> (size.wordBits - 1 - bit)) & 1;
      if (isChanged) points.push(locate(reading, (at & 0xff) - centre, (at >> 8) - centre));
    }
  });
  return points;
}

function report({ eye: { map, score, kind }, placement, reading }: Detection): EyeReport {
  return {
    stage: reading ? 'read' : placement ? 'mesh' : 'eye',
    kind,
    outline: [
      [-4.5, -4.5],
      [4.5, -4.5],
      [4.5, 4.5],
      [-4.5, 4.5],
    ].map(([u, v]) => ({ x: map.x(u, v), y: map.y(u, v) })),
    score,
    moduleSize: map.moduleSize,
    mesh: placement ? meshLines(placement) : [],
    repaired: reading ? repairedModules(reading) : [],
    ...(placement?.blur && { blur: toSquare(placement.blur) }),
  };
}

function toRectangle({ left: x, top: y, width, height }: Box): Rectangle {
  return { x, y, width, height };
}

function toRegionReport(region: Region): RegionReport {
  return { ...toRectangle(region), score: region.score, moduleSize: region.moduleSize };
}

function explainWith(image: Frame, region: Rectangle | undefined, limits: Limits, charset?: Charset): Explanation {
  const layout = checkImage(image);
  const search = searchImage(layout, limits, { all: true, within: checkRegion(region, layout) });
  const { findings } = search;
  const unread = unreadDetections(findings);
  return {
    symbols: inReadingOrder(findings.detections, charset),
    unread: unread.map(toUnread),
    unsearched: search.unsearched.filter((region) => isOpen(region, findings.isCovered)).map(toRectangle),
    suspects: suspectRegions(layout, search, unread).map(toRegionReport),
    eyes: findings.detections.map(report),
    regions: search.regions.map(toRegionReport),
    places: search.candidates.map(({ x, y, moduleSize }) => ({ x, y, moduleSize })),
  };
}

/** `decodeAll`, with what the reader saw on the way, for symbols that it could not read too. */
export function explain(image: Frame, options: DecodeOptions = {}): Explanation {
  const { limits, charset } = checkDecodeOptions(options);
  return explainWith(image, options.region, limits, charset);
}

/** How {@link explainStill} searches. */
export interface StillOptions extends DecodeOptions {
  /** `false`: the picture may well hold no symbol, as most pages of a document do, so an empty one gets no second look. */
  expectsSymbol?: boolean;
}

/**
 * `explain`, for a picture that will not be taken again. With no `effort`, it spends more work than the normal one, and
 * searches the colour channels too.
 */
export function explainStill(image: Frame, options: StillOptions = {}): Explanation {
  const { limits, charset } = checkDecodeOptions(options);
  const expectsSymbol = checkBoolean('expectsSymbol', options.expectsSymbol, true);
  return explainWith(image, options.region, options.effort || !expectsSymbol ? limits : STILL, charset);
}
