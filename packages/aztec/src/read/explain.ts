import { dataPlacement } from '../symbol/layout.js';
import { sizeOf } from '../symbol/sizes.js';
import { checkDecodeOptions, type Decoded, type DecodeOptions, inReadingOrder } from './decode.js';
import type { Point } from './geometry/perspective.js';
import type { PixelImage } from './pixels/image.js';
import { locate, type Outcome, type Placement, type Reading } from './search/outcome.js';
import { searchImage } from './search/search.js';

/** What the reader made of one bull's-eye. All positions are in image pixels. */
export interface EyeReport {
  /** How far it got: no valid mode message, a mesh whose words were past repair, or a symbol. */
  stage: 'eye' | 'mesh' | 'read';
  /** The corners of the eye's inner 9×9 modules. */
  outline: Point[];
  /** How well they correlate with the rings, up to 1. */
  score: number;
  moduleSize: number;
  /** Lines along every fourth module boundary. */
  mesh: Point[][];
  /** The centres of the modules that error correction changed. */
  repaired: Point[];
}

export interface Explanation {
  /** What `decodeAll` returns. */
  symbols: Decoded[];
  eyes: EyeReport[];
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
  return [...dataPlacement(size)].flatMap((at, bit) => {
    const word = Math.floor(bit / size.wordBits);
    const changed = ((read[word] ^ repaired[word]) >> (size.wordBits - 1 - (bit % size.wordBits))) & 1;
    return changed ? [locate(reading, (at & 0xff) - centre, (at >> 8) - centre)] : [];
  });
}

function report({ eye: { map, score }, placement, reading }: Outcome): EyeReport {
  return {
    stage: reading ? 'read' : placement ? 'mesh' : 'eye',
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
  };
}

/** `decodeAll`, with what the reader saw on the way, for symbols that it could not read too. */
export function explain(image: PixelImage, options: DecodeOptions = {}): Explanation {
  const { plan, charset } = checkDecodeOptions(options);
  const outcomes = searchImage(image, plan, true);
  return { symbols: inReadingOrder(outcomes, charset), eyes: outcomes.map(report) };
}
