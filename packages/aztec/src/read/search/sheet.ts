import { type Box, boxAround, contains } from '../common/box.js';
import { SpatialIndex } from '../common/spatial-index.js';
import { Square } from '../common/square.js';
import { Perspective, type Point } from '../geometry/perspective.js';
import { asRegion, type Region } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';
import type { Findings } from './findings.js';

/**
 * The labels of a sheet stand in rows, so two that were read tell where a third may be, and how large. That finds those
 * which are too tiny or blurred for the locator.
 */

/** A label is paired with this many others, the nearest of those that lie within so many of their own widths. */
const NEIGHBOURS = 3;
const MAX_STEP = 3;
/** A gap is searched this many modules past the size of its neighbour, with the work that this score earns. */
const MARGIN = 5;
const SCORE = 3;
/** A place is judged by so many samples each way, over this share of its width. */
const SAMPLES = 9;
const SAMPLED_SHARE = 0.7;
/** A symbol spans this many grey levels, and has at least this share of dark and of light. Text has less ink. */
const MIN_CONTRAST = 16;
const MIN_SHARE = 0.25;

const levels = /* @__PURE__ */ new Float32Array(SAMPLES ** 2);

/** The centre of a symbol, or of a place for one. */
interface Label extends Point {
  moduleSize: number;
  /** Of the upright box around it, in pixels. */
  width: number;
}

function looksLikeSymbol(plane: Plane, { x, y, width }: Label): boolean {
  const step = (SAMPLED_SHARE * width) / SAMPLES;
  sampleSquare(plane, new Perspective(step, 0, x, 0, step, y), SAMPLES, levels);
  const low = levels.reduce((a, b) => Math.min(a, b));
  const high = levels.reduce((a, b) => Math.max(a, b));
  if (high - low < MIN_CONTRAST) return false;
  const light = levels.filter((level) => level > (low + high) / 2).length / levels.length;
  return Math.min(light, 1 - light) >= MIN_SHARE;
}

/** The place that is as far past the last label as that is from the one before. */
function nextInRow(before: Label, { x, y, moduleSize, width }: Label): Label {
  return { x: 2 * x - before.x, y: 2 * y - before.y, moduleSize, width };
}

/** Where the rows of read symbols go on, at either end. Symbols that are read in the meantime join in. */
function* placesInRows(plane: Plane, { picture, detections }: Findings): Generator<Label> {
  const labels = new SpatialIndex<Label>(picture);
  for (const { reading, source } of detections) {
    if (!reading || source !== plane) continue;
    const { map } = reading.mesh;
    const { x0: x, y0: y, moduleSize } = map;
    const label = { x, y, moduleSize, width: new Square(map, reading.side / 2).box.width };
    const distance = (other: Label): number => (other.x - x) ** 2 + (other.y - y) ** 2;
    const nearest = [...labels.at(x, y)].sort((a, b) => distance(a) - distance(b));
    for (const other of nearest.slice(0, NEIGHBOURS)) {
      yield nextInRow(other, label);
      yield nextInRow(label, other);
    }
    labels.add(boxAround(label, MAX_STEP * label.width), label);
  }
}

/** The places in the rows of a sheet that seem to hold a symbol which has not been read, each once. */
export function* gapsInRows(plane: Plane, findings: Findings): Generator<Region> {
  const tried = new SpatialIndex<Box>(findings.picture);
  for (const place of placesInRows(plane, findings)) {
    const { x, y, moduleSize, width } = place;
    const isDone = findings.isCovered(x, y, moduleSize) || tried.at(x, y).some((box) => contains(box, x, y));
    if (isDone || !contains(plane, x, y) || !looksLikeSymbol(plane, place)) continue;
    const box = boxAround(place, width / 2 + MARGIN * moduleSize);
    tried.add(box, box);
    yield asRegion(box, moduleSize, SCORE);
  }
}
