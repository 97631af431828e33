import { MIN_SIDE } from '../common/candidate.js';
import { SpatialIndex } from '../common/spatial-index.js';
import { Square } from '../common/square.js';
import { Mesh } from '../geometry/mesh.js';
import type { Corners, Perspective } from '../geometry/perspective.js';
import { type ModuleGrid, sampleModules } from '../grid/modules.js';
import { roughCorners } from './corners.js';
import type { Detection, Placement } from './detection.js';
import type { Findings } from './findings.js';

/** Something that is surely an Aztec symbol, but could not be read. */
export interface Unread {
  /** In image pixels: the symbol's own top left, then clockwise as printed. */
  corners: Corners;
  /** `'damaged'` when no other reason is clear. */
  reason: 'cut-off' | 'too-small' | 'glare' | 'blurred' | 'damaged';
}

/** The least share of the modules outside the image, or burnt out, that is taken for the reason. */
const MIN_LOST_SHARE = 0.04;
const MIN_MODULE_PIXELS = 2;
/** Glare is this white. Paper is at least this share of the way there from the ink. */
const BURNT_OUT = 245;
const MIN_PAPER_STEP = 0.45;
/** The rings of a blurred eye have less than this share of the contrast that the data has. */
const MIN_RING_SHARE = 0.55;

/** A bent mesh wanders where a symbol is torn, so the outline of an unread one is flat, and fitted to its inner part. */
function flatPlacement({ eye, modes: [{ mode, orientation }], placement }: Detection): Placement {
  const { side } = mode.size;
  return { mesh: new Mesh(placement?.mesh.flatAround(0, 0, side / 3) ?? eye.map), orientation, side };
}

export function isWithin({ mesh, side }: Placement, { x0, y0 }: Pick<Perspective, 'x0' | 'y0'>): boolean {
  return new Square(mesh.map, side / 2).contains(x0, y0);
}

/** The first of these detections for each eye that no symbol was read around. */
export function firstOfEachUnread(detections: Detection[], { picture, isRead }: Findings): Detection[] {
  const cores = new SpatialIndex<Square>(picture);
  return detections.filter(({ reading, eye: { map } }) => {
    const { x0: x, y0: y, moduleSize } = map;
    if (reading || isRead(x, y, moduleSize) || cores.at(x, y).some((core) => core.contains(x, y))) return false;
    const core = new Square(map, MIN_SIDE / 2);
    cores.add(core.box, core);
    return true;
  });
}

/** The detections that are surely symbols but were not read, one for each symbol. */
export function unreadDetections(findings: Findings): Detection[] {
  const sure = findings.detections.filter((detection) => detection.sure);
  return firstOfEachUnread(sure, findings);
}

/** The mean grey level of one ring of the eye. */
function ringLevel({ side, levels }: ModuleGrid, ring: number): number {
  let sum = 0;
  for (let along = -ring; along < ring; along++)
    for (const step of [along - ring * side, ring + along * side])
      sum += levels[((side * side) >> 1) + step] + levels[((side * side) >> 1) - step];
  return sum / (8 * ring);
}

function reasonFor({ source, eye }: Detection, { mesh, side }: Placement): Unread['reason'] {
  const grid = sampleModules(source, mesh, (side >> 1) - 1, true, 0);
  const levels = grid.levels.slice(0, side * side).sort();
  const lost = MIN_LOST_SHARE * levels.length;
  if (grid.unseen.subarray(0, levels.length).reduce((count, unseen) => count + unseen, 0) > lost) return 'cut-off';
  // Tiny modules blur into greys, which would pass for darker paper beside glare.
  if (eye.map.moduleSize < MIN_MODULE_PIXELS) return 'too-small';
  const rings = [ringLevel(grid, 2), ringLevel(grid, 3)];
  // Where the paper itself is white, what is not burnt out is all ink. Beside glare, it is ink and darker paper.
  const unburnt = levels.filter((level) => level < BURNT_OUT);
  const [ink, paper] = [0.25, 0.75].map((share) => unburnt[Math.floor(share * unburnt.length)]);
  if (levels.length - unburnt.length > lost && paper - ink > MIN_PAPER_STEP * (BURNT_OUT - ink)) return 'glare';
  const contrast = levels[Math.floor(0.9 * levels.length)] - levels[Math.floor(0.1 * levels.length)];
  const isFaint = eye.kind !== 'hidden' && Math.abs(rings[0] - rings[1]) < MIN_RING_SHARE * contrast;
  return isFaint ? 'blurred' : 'damaged';
}

export function toUnread(detection: Detection): Unread {
  const placement = flatPlacement(detection);
  return { corners: roughCorners(placement), reason: reasonFor(detection, placement) };
}
