import type { Candidate } from '../common/candidate.js';
import { fitEye, fitPromisingEye } from '../eye/fit-eye.js';
import { enlarge } from '../pixels/enlarge.js';
import type { Plane } from '../pixels/plane.js';
import { MIN_SWING } from './edges.js';
import type { Finder, Lead } from './finder.js';
import { type RowOptions, RowScanner } from './row-scanner.js';

/** A region is scanned at the level with from this many pixels per module to twice as many. */
const LEAST_MODULE_PIXELS = 2.4;
/** No symbol with such modules takes up more pixels. */
const MAX_ENLARGED_AREA = 500_000;

function* asLeads(candidates: Iterable<Candidate>, plane?: Plane): Generator<Lead> {
  for (const candidate of candidates)
    yield {
      candidate,
      plane,
      fit: candidate.score === 1 ? fitPromisingEye : fitEye,
      isPlain: !plane || plane.scale >= 1,
    };
}

/** Clear eyes with modules of about 3 pixels or more, from a sixth of the pixels. */
export function coarseRows(options: RowOptions): Finder {
  return function* ({ plane, region, isCovered }) {
    const scanner = new RowScanner(plane, plane.boxOf(region), isCovered, options);
    yield* asLeads(scanner.scanCoarsely());
    yield* asLeads(scanner.doubtful);
  };
}

/** Clear eyes of any size, from every row of a region. */
export function fineRows(doubtful: number): Finder {
  return function* ({ plane, region, isCovered }) {
    const level = plane.reducedFor(region.moduleSize, LEAST_MODULE_PIXELS * Math.min(1, plane.scale));
    const scanner = new RowScanner(level, level.boxOf(region), isCovered, {
      swing: MIN_SWING,
      doubtful,
      workPerPixel: 4,
    });
    yield* asLeads(scanner.scanFinely(), level);
    yield* asLeads(scanner.doubtful, level);
  };
}

/** Runs finders on a region of small modules, enlarged. */
export function enlarged(maxModuleSize: number, finders: Finder[]): Finder {
  return function* (site) {
    const { plane, region } = site;
    const box = plane.boxOf(region, 8);
    if (region.moduleSize > maxModuleSize || box.width * box.height > MAX_ENLARGED_AREA) return;
    const larger = { ...site, plane: enlarge(plane, box) };
    for (const find of finders) yield* find(larger);
  };
}
