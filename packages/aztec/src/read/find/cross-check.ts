import type { Candidate } from '../common/candidate.js';
import { levelIn, type Plane } from '../pixels/plane.js';
import { areRings } from './runs.js';

/** Confirms a match on a row by crossing the same rings in other directions. Only its shape can drop a match. */

/** An eye may be this many times as high as it is wide, or as wide as it is high. */
const MAX_STRETCH = 4.2;
/** Along a slant, a ring takes at most this many times as long to cross as along the row or the column. */
const MAX_SLANT_RUN = 3;
/** The slants, as steps across and down. A grid of dots or a screen's moiré passes some of them, but seldom all. */
const SLANTS = [
  [1, 1],
  [-1, 1],
  [1, 0.5],
  [-0.5, 1],
  [0.5, 1],
  [-1, 0.5],
  [1, 0.25],
  [-0.25, 1],
  [0.25, 1],
  [-1, 0.25],
];
/** A scratch may spoil one of them. */
const MAX_MISSES = 1;
/** If modules are printed as dots, a thin line slips between them. A broad one takes the ink this many rings to each side. */
const BROAD = 0.35;
/** A walk takes the nearest pixel, which puts a run up to this many tenths of a sample off. */
const SLACK = 12;
/** Ink that spreads makes one ring up to this many times as wide as the next. The lines of a ruled form are thinner. */
const MAX_RING_RATIO = 4;
const SAMPLES_PER_RING = 3;
/** Over all directions, the way across a square ring is this many times its width. */
const MEAN_CROSSING = 1.13;
const UPRIGHT_TOLERANCE = 0.1;

/** Where one line leaves the centre module and each of three rings: four edges in each direction, from the centre out. */
const ahead = /* @__PURE__ */ new Float64Array(4);
const behind = /* @__PURE__ */ new Float64Array(4);

type Crossing = 'rings' | 'other-edges' | 'no-edges';

/** One object serves a whole scan, since textures give thousands of matches. Pixel centres are whole numbers here. */
export class CrossCheck {
  private x = 0.5;
  private y = 0.5;
  /** 1 if the centre module is dark, and -1 if it is light. */
  private sign = 1;
  private threshold = 0.5;
  /** Set by `cross`: how many pixels along the line the centre is, and how many a ring takes. */
  private offset = 0.5;
  private run = 0.5;

  /** @param minContrast The least difference between two rings, in grey levels. */
  constructor(
    readonly plane: Plane,
    private readonly minContrast: number,
  ) {}

  /** Takes the levels of rings 3 and 2 on the left, and of 2 and 3 on the right. Returns whether both sides agree. */
  setColours(farLeft: number, left: number, right: number, farRight: number): boolean {
    this.sign = farLeft > left ? 1 : -1;
    this.threshold = (farLeft + left + right + farRight) / 4;
    const contrast = Math.min(this.sign * (farLeft - left), this.sign * (farRight - right));
    return contrast >= this.minContrast && Math.abs(farLeft - farRight) + Math.abs(left - right) <= contrast;
  }

  /** Whether two levels are on the sides of the threshold that rings 3 and 2 were. */
  fitsColours(outer: number, inner: number): boolean {
    return this.sign * (outer - this.threshold) > 0 && this.sign * (this.threshold - inner) > 0;
  }

  /**
   * The eye near a match, or null. Its score is the share of the slants that agree.
   * @param run A ring's width along the row.
   * @param step Pixels from one sample to the next. The centre module is at least two samples high.
   * @param beside The row may have passed this many pixels above or below the centre module.
   */
  confirm(x: number, y: number, run: number, step: number, beside: number): Candidate | null {
    if (this.startAt(x, y, run)) return this.crossAll(run);
    for (let away = step; away <= Math.min(beside, run); away += 2 * step) {
      const above = this.startAt(x, y - away, run) ? this.crossAll(run) : null;
      const found = above ?? (this.startAt(x, y + away, run) ? this.crossAll(run) : null);
      if (found) return found;
    }
    return null;
  }

  /** How far a pixel is on the centre module's side of the threshold. Outside the plane, it is not a number. */
  private inkAt(x: number, y: number): number {
    const { plane } = this;
    if (!(x > -0.5 && y > -0.5 && x < plane.width - 0.5 && y < plane.height - 0.5)) return Number.NaN;
    return this.sign * (this.threshold - plane.level(((y + 0.5) | 0) * plane.stride + ((x + 0.5) | 0)));
  }

  /** The inkier of the two pixels that lie (dx, dy) either way from a place. */
  private inkBeside(x: number, y: number, dx: number, dy: number): number {
    return Math.max(this.inkAt(x + dx, y + dy), this.inkAt(x - dx, y - dy));
  }

  /** Starts at the inkiest of three pixels around a place. Returns whether it has the centre module's colour. */
  private startAt(x: number, y: number, run: number): boolean {
    let most = 0;
    for (let side = -1; side <= 1; side++) {
      const ink = this.inkAt(x + (side * run) / 3, y) - Math.abs(side);
      if (!(ink > most)) continue;
      most = ink;
      this.x = Math.round(x + (side * run) / 3);
      this.y = y;
    }
    return most > 0;
  }

  private crossAll(run: number): Candidate | null {
    if (this.cross(0, 1, run / MAX_STRETCH, MAX_STRETCH * run) !== 'rings') return null;
    const height = this.run;
    this.y += this.offset;
    if (this.cross(1, 0, run, 2 * run) !== 'rings') return null;
    const width = this.run;
    this.x += this.offset;
    return this.crossSlants(width, height, 0) ?? this.crossSlants(width, height, BROAD);
  }

  /** The eye whose rings have this width and height, if the slants cross them too. */
  private crossSlants(width: number, height: number, breadth: number): Candidate | null {
    let misses = 0;
    let isUpright = true;
    let total = width + height;
    for (const [dx, dy] of SLANTS) {
      // A ring of an upright eye is crossed as soon as either its side or its top is.
      const upright = Math.min(width / Math.abs(dx), height / dy);
      const crossing = this.cross(dx, dy, upright, MAX_SLANT_RUN * Math.max(width, height), breadth);
      // Stripes and checkerboards look like rings in most directions, but always have one without edges.
      if (crossing === 'no-edges') return null;
      if (crossing === 'rings') {
        isUpright &&= Math.abs(this.run - upright) <= UPRIGHT_TOLERANCE * upright + 0.2;
        total += this.run * Math.sqrt(dx * dx + dy * dy);
      } else {
        misses++;
      }
      if (misses > MAX_MISSES) return null;
    }
    const { scale, left, top } = this.plane;
    return {
      x: left + (this.x + 0.5) * scale,
      y: top + (this.y + 0.5) * scale,
      moduleSize: (scale * total) / (2 + SLANTS.length - misses) / MEAN_CROSSING,
      upright: isUpright ? { width: width * scale, height: height * scale, inverted: this.sign < 0 } : undefined,
      score: 1 - misses / SLANTS.length,
    };
  }

  /** What the line in the direction (dx, dy) crosses, where the rings would be at least about `run` and at most `longest` wide. */
  private cross(dx: number, dy: number, run: number, longest: number, breadth = 0): Crossing {
    const step = Math.max(1, Math.floor(run / SAMPLES_PER_RING));
    const most = longest / step + 1;
    const aside = (breadth * run) / step;
    if (!this.walk(dx * step, dy * step, most, aside, ahead)) return 'no-edges';
    if (!this.walk(-dx * step, -dy * step, most, aside, behind)) return 'no-edges';
    const a = behind[3] - behind[2];
    const b = behind[2] - behind[1];
    if (!areRings(a, b, behind[1] + ahead[1], ahead[2] - ahead[1], ahead[3] - ahead[2], SLACK)) return 'other-edges';
    if (Math.max(a, b) > MAX_RING_RATIO * Math.min(a, b) + 1) return 'other-edges';
    this.offset = (step * (ahead[1] + ahead[2] - behind[1] - behind[2])) / 4;
    this.run = (step * (ahead[3] + behind[3] + ahead[2] + behind[2])) / 12;
    return 'rings';
  }

  /**
   * Walks out from the centre across four edges, none more than `most` steps from the last, and notes their places.
   * @param aside Ink that lies so many steps to the left or right counts too.
   */
  private walk(dx: number, dy: number, most: number, aside: number, edges: Float64Array): boolean {
    const { grey, rgba, stride, width, height } = this.plane;
    const { sign, threshold } = this;
    let x = this.x + 0.5;
    let y = this.y + 0.5;
    // Blur can wash the small centre module out, so it counts as inked whatever it is.
    let ink = Math.max(1, this.inkAt(this.x, this.y));
    for (let edge = 0, steps = 0, colour = 1; edge < edges.length; edge++, colour = -colour) {
      const end = steps + most;
      let before: number;
      do {
        x += dx;
        y += dy;
        if (++steps > end || !(x > 0 && y > 0 && x < width && y < height)) return false;
        before = ink;
        ink = sign * (threshold - levelIn(grey, rgba, (y | 0) * stride + (x | 0)));
        if (aside > 0) ink = Math.max(ink, this.inkBeside(x - 0.5, y - 0.5, -aside * dy, aside * dx));
      } while (colour * ink >= 0);
      edges[edge] = steps - ink / (ink - before);
    }
    return true;
  }
}
