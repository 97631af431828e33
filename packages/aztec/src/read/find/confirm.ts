import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Plane } from '../pixels/plane.js';
import { centreOf, EYE_EDGES, isEyeLike, pairTolerance, runOf } from './edges.js';

/** The longest that one ring may be, over the expected: in a column, an eye may be three times as high as it is wide. */
const COLUMN_STRETCH = 3;
const SLANT_STRETCH = 2;
const SAMPLES_PER_RING = 2.2;
const UPRIGHT_TOLERANCE = 0.06;
const CROSS_COST = 15;
/** As dx, dy pairs: the diagonals, then the knight's moves, which a grid of dots or rings rarely passes. */
const SLANTS = [1, 1, -1, 1, 2, 1, -1, 2, 1, 2, -2, 1];
const SLANT_LENGTHS = [Math.SQRT2, Math.SQRT2, 2.236, 2.236, 2.236, 2.236];
/** A knight's move steps over narrower rings. */
const MIN_KNIGHT_RUN = 3;
/** The rings on one side of the centre must swing at least this share as much as those on the other. */
const MIN_SWING_RATIO = 0.3;

const edges = /* @__PURE__ */ new Float32Array(EYE_EDGES);

/** How many steps there are, up to `most`, from `position` to the end of an axis of `length` pixels. */
function room(position: number, step: number, length: number, most: number): number {
  const end = position + most * step;
  return end >= 0 && end < length ? most : ((step > 0 ? length - 1 - position : -position) / step) | 0;
}

/** A place on a row whose edges are spaced like an eye's. One object is reused, since textures give thousands. */
export class RowMatch {
  /** In pixels of the plane, whose centres are whole numbers. */
  x = 0.5;
  y = 0.5;
  /** The width of a ring. */
  run = 0.5;
  /** Levels are XORed with this, so that the centre module is the low colour. */
  #flip = 0;
  #threshold = 0;
  /** Set by `cross`: how many steps of (dx, dy) the centre is away, and how many a ring takes. */
  #offset = 0.5;
  #steps = 0.5;

  constructor(
    private readonly plane: Plane,
    private readonly budget: Budget,
  ) {}

  /** Looks down the column and along the slants. The candidate's score is the share of the slants that agree. */
  confirm(): Candidate | null {
    this.#steps = this.run;
    if (!this.#cross(0, 1)) return null;
    this.y += this.#offset;
    const size = Math.sqrt(this.run * this.#steps);
    const height = this.#steps;
    let isUpright = true;
    const tries = size < MIN_KNIGHT_RUN ? 2 : SLANT_LENGTHS.length;
    let narrowest = size;
    let misses = 0;
    for (let i = 0; i < tries; i++) {
      this.#steps = size / SLANT_LENGTHS[i];
      if (this.#cross(SLANTS[2 * i], SLANTS[2 * i + 1])) {
        narrowest = Math.min(narrowest, this.#steps * SLANT_LENGTHS[i]);
        // A ring of an upright eye is crossed as soon as either its side or its top is.
        const expected = Math.min(this.run / Math.abs(SLANTS[2 * i]), height / SLANTS[2 * i + 1]);
        isUpright &&= Math.abs(this.#steps - expected) < UPRIGHT_TOLERANCE * expected;
      } else if (++misses > (i < 4 ? 1 : 2)) return null;
    }
    const { scale, left, top } = this.plane;
    // Rings look narrowest square on, and one of these directions is close to that.
    const moduleSize = Math.max(size / Math.SQRT2, narrowest) * scale;
    const upright =
      isUpright && misses === 0
        ? { width: this.run * scale, height: height * scale, inverted: this.#flip !== 0 }
        : undefined;
    const x = left + (this.x + 0.5) * scale;
    const y = top + (this.y + 0.5) * scale;
    return { x, y, moduleSize, upright, score: 1 - misses / tries };
  }

  /** Takes the threshold from rings 1 and 2 on the line, whose samples `centre` and `run` count. */
  measureRings(levels: Uint8Array, centre: number, run: number): boolean {
    const farLeft = levels[(centre - 2 * run + 0.5) | 0];
    const left = levels[(centre - run + 0.5) | 0];
    const right = levels[(centre + run + 0.5) | 0];
    const farRight = levels[(centre + 2 * run + 0.5) | 0];
    this.#flip = left + right > farLeft + farRight ? 0 : 255;
    this.#threshold = ((farLeft + left + right + farRight + 2) >> 2) ^ this.#flip;
    const ratio = (left - farLeft) / (right - farRight + 0.01);
    return ratio > MIN_SWING_RATIO && ratio < 1 / MIN_SWING_RATIO;
  }

  /** Whether the line through the centre in the direction (dx, dy) has the eye's edges too, about `steps` apart. */
  #cross(dx: number, dy: number): boolean {
    this.budget.spend(CROSS_COST);
    const step = Math.max(1, (this.#steps * (1 / SAMPLES_PER_RING)) | 0);
    const longest = (((dx === 0 ? COLUMN_STRETCH : SLANT_STRETCH) * this.#steps) / step + 1.5) | 0;
    if (
      !this.#walk(dx * step, dy * step, longest, 1) ||
      !this.#walk(-dx * step, -dy * step, longest, -1) ||
      !isEyeLike(edges, 0)
    )
      return false;
    this.#offset = centreOf(edges, 0) * step;
    this.#steps = runOf(edges, 0) * step;
    return true;
  }

  /** Walks out from the centre across 4 edges, none more than `longest` steps from the last, into one half of `edges`. */
  #walk(dx: number, dy: number, longest: number, side: number): boolean {
    const { plane } = this;
    const { width, height } = plane;
    const x = (this.x + 0.5) | 0;
    const y = (this.y + 0.5) | 0;
    const most = Math.min(room(x, dx, width, 4 * longest), room(y, dy, height, 4 * longest));
    const stride = (Math.imul(dy, plane.stride) + dx) | 0;
    const first = side > 0 ? 4 : 3;
    let at = (Math.imul(y, plane.stride) + x) | 0;
    let flip = this.#flip;
    let limit = this.#threshold;
    // Blur can wash the small centre module out to the threshold, so it counts as low whatever it is.
    let level = Math.min(limit - 1, plane.level(at) ^ flip);
    for (let edge = 0, steps = 0; edge < 4; edge++, flip ^= 255, limit ^= 255, level ^= 255) {
      const end = Math.min(most, steps + longest);
      let previous: number;
      do {
        if (++steps > end) return false;
        previous = level;
        at = (at + stride) | 0;
        level = plane.level(at) ^ flip;
      } while (level <= limit);
      edges[first + side * edge] = side * (steps - (level - limit) / (level - previous));
    }
    const inner = side * (edges[first + 2 * side] - edges[first]);
    return Math.abs(side * (edges[first + 3 * side] - edges[first + side]) - inner) < 2 * pairTolerance(inner);
  }
}
