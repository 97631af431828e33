import type { Point } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { type Detection, locate, type Reading } from '../search/detection.js';

/** A symbol is known again by any of five parts: its middle, and one toward each corner, in shares of its side. */
const PARTS = [
  [0, 0],
  [-0.3, -0.3],
  [0.3, -0.3],
  [0.3, 0.3],
  [-0.3, 0.3],
];
/** A part has this many edges between a dark module and a light one, within this many modules of its middle. */
const EDGES = 64;
const PART_RADIUS = 6;
/** They must agree with the frame by this many standard deviations of chance. Steps this faint are noise. */
const MIN_SIGNIFICANCE = 5;
const NOISE = 6;
/** From one frame to the next, the parts are sought this many steps each way, each of this many modules. */
const STEPS = 4;
const STEP = 0.7;
/** An unread symbol this many modules from the place is taken for the same. */
const SAME_PLACE = 8;

const moved = /* @__PURE__ */ new Float64Array(4 * EDGES);
const levels = /* @__PURE__ */ new Float32Array(2 * EDGES);

/** The edges nearest to a place in the symbol: x and y of the darker side of each, and then of the lighter. */
function edgesNear(reading: Reading, [across, down]: number[]): Float64Array {
  const { side, symbol, inverted } = reading;
  const matrix = symbol.getMatrix();
  const centre = side >> 1;
  const [column, row] = [across, down].map((share) => centre + Math.round(share * side));
  const edges: { distance: number; ends: number[][] }[] = [];
  for (let y = Math.max(1, row - PART_RADIUS); y < Math.min(side, row + PART_RADIUS); y++) {
    for (let x = Math.max(1, column - PART_RADIUS); x < Math.min(side, column + PART_RADIUS); x++) {
      for (const other of [
        [x - 1, y],
        [x, y - 1],
      ]) {
        if (matrix.get(x, y) === matrix.get(other[0], other[1])) continue;
        const ends = matrix.get(x, y) === inverted ? [other, [x, y]] : [[x, y], other];
        edges.push({ distance: Math.hypot(x - column, y - row), ends });
      }
    }
  }
  const nearest = edges.sort((a, b) => a.distance - b.distance).slice(0, EDGES);
  const points = nearest.flatMap(({ ends }) => ends.map(([x, y]) => locate(reading, x - centre, y - centre)));
  return Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
}

function significance(plane: Plane, edges: Float64Array, x: number, y: number): number {
  for (let i = 0; i < edges.length; i += 2) {
    moved[i] = edges[i] + x;
    moved[i + 1] = edges[i + 1] + y;
  }
  plane.sample(moved, edges.length / 2, levels);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < edges.length / 2; i += 2) {
    const step = levels[i + 1] - levels[i];
    sum += step;
    squares += step * step + NOISE * NOISE;
  }
  return sum / Math.sqrt(squares);
}

/** A symbol that was read, followed by whatever still shows of it, as beside a thumb. It is never read from this. */
export class Fingerprint {
  /** Where its centre was last seen. */
  place: Point;
  private parts: Float64Array[] | undefined;
  private turn = 0;

  constructor(readonly reading: Reading) {
    this.place = { x: reading.mesh.map.x0, y: reading.mesh.map.y0 };
  }

  /** Whether the frame shows it. @param unread The frame's symbols that could not be read. */
  isSeenIn(plane: Plane, unread: readonly Detection[]): boolean {
    const { x, y } = this.place;
    const reach = SAME_PLACE * this.reading.mesh.map.moduleSize;
    const same = unread.map(({ eye }) => eye.map).find(({ x0, y0 }) => Math.hypot(x0 - x, y0 - y) < reach);
    const place = same ? { x: same.x0, y: same.y0 } : this.seek(plane);
    this.place = place ?? this.place;
    return place !== null;
  }

  /** Tries each part where it was, and one of them around there: the same as long as it is found, and else the next. */
  private seek(plane: Plane): Point | null {
    this.parts ??= PARTS.map((part) => edgesNear(this.reading, part));
    const { x0, y0, moduleSize } = this.reading.mesh.map;
    const { x, y } = this.place;
    const edges = this.parts[this.turn % PARTS.length];
    let [best, most]: [Point | null, number] = [null, MIN_SIGNIFICANCE];
    for (let down = -STEPS; down <= STEPS; down++) {
      for (let across = -STEPS; across <= STEPS; across++) {
        const place = { x: x + across * STEP * moduleSize, y: y + down * STEP * moduleSize };
        const score = significance(plane, edges, place.x - x0, place.y - y0);
        if (score > most) [best, most] = [place, score];
      }
    }
    if (best) return best;
    this.turn++;
    return this.parts.some((part) => significance(plane, part, x - x0, y - y0) > MIN_SIGNIFICANCE) ? this.place : null;
  }
}
