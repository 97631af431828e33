import type { Budget } from '../common/budget.js';
import { type Candidate, keep } from '../common/candidate.js';
import type { Plane } from '../pixels/plane.js';
import { RowMatch } from './confirm.js';
import {
  centreOf,
  EYE_EDGES,
  lineEdges as edges,
  findEdges,
  isEyeLike,
  lineLevels,
  MAX_LINE,
  MIN_SWING,
  runOf,
} from './edges.js';
import { grainOf } from './survey.js';

/** Stepping over pixels turns finer print than this, in samples per ring, into false rings. */
const MIN_COARSE_RUN = 1.4;
/**
 * Wider rings, in samples, have had their chance in two coarser passes. Those over half as wide have had one, and
 * span two rows of this pass, so only every second row looks at them.
 */
const MAX_RUN = 8;
/** The rows between two that are read whole, the most telling first. With every fourth read whole, only the first three. */
const ROWS_BETWEEN = [2, 1, -1, -2, 3, -3];
/** Rows within 3 pixels of the centre of an eye that is too fine for the coarse passes have 4 edges within this many pixels. */
const BUSY_SPAN = 16;
/** A row too long for one line is read in pieces that overlap by this much. */
const LINE_OVERLAP = 128;
/** An image is textured if the coarse passes found an edge for every so many of its pixels. */
const TEXTURED_PIXELS_PER_EDGE = 100;
/** In a smaller level, what looks like grain may be a symbol that fills it. */
const MIN_GRAINY_PIXELS = 25_000;
const SWING_OVER_GRAIN = 2.5;
const EDGE_COST = 3;
/** A match that fewer of the slants confirm is put aside until the scan is over. */
const MIN_CLEAR_SCORE = 0.8;

/**
 * Scans rows for evenly spaced edges, coarse to fine and from the middle outward.
 * Edges have no polarity, so inverted symbols are found at no extra cost.
 */
export class RowScanner {
  /** Row, start and end of each stretch with fine detail that the whole rows crossed. */
  private readonly busy: number[] = [];
  /** The best matches that were not clear. */
  readonly doubtful: Candidate[] = [];
  /** The clear matches of the latest stretch. */
  private readonly clear: Candidate[] = [];
  private readonly match: RowMatch;
  private edgesSeen = 0;
  private swing = MIN_SWING;

  constructor(
    private readonly plane: Plane,
    private readonly budget: Budget,
    private readonly maxDoubtful: number,
    private readonly maxSwing: number,
    private readonly isCovered: (x: number, y: number) => boolean,
  ) {
    this.match = new RowMatch(plane, budget);
  }

  /** Finds eyes with modules of about 3 pixels or more, from a sixth of the pixels. */
  *scanCoarsely(finest: number, coarsest: number): Generator<Candidate> {
    const largest = 1 << (30 - Math.clz32(Math.min(this.plane.width, this.plane.height) / 16));
    for (let step = Math.min(largest, coarsest); step >= finest; step >>= 1) yield* this.scanRows(step, 2 * step, step);
  }

  /**
   * Finds finer eyes: in whole rows, and then in the rows around the detail that those came across.
   * @param thrifty Read fewer rows whole. In a textured image, where they are costly, read none, and go by the detail
   *   that the last coarse pass saw.
   */
  *scanFinely(thrifty: boolean): Generator<Candidate> {
    const rowStep = thrifty ? 7 : 4;
    const { busy, plane, budget } = this;
    const goesByCoarse = thrifty && this.edgesSeen * TEXTURED_PIXELS_PER_EDGE > plane.width * plane.height;
    if (!goesByCoarse) busy.length = 0;
    if (!goesByCoarse) yield* this.scanRows(0, rowStep, 1);
    for (const offset of goesByCoarse ? [0, ...ROWS_BETWEEN.slice(0, 3)] : ROWS_BETWEEN.slice(0, rowStep - 1)) {
      for (let i = 0; i < busy.length && !budget.exhausted; i += 3) {
        const row = busy[i] + offset;
        if (row >= 0 && row < plane.height && this.scanStretch(row, busy[i + 1], busy[i + 2], 1, false))
          yield* this.clear.splice(0);
      }
    }
  }

  private *scanRows(firstRow: number, rowStep: number, columnStep: number): Generator<Candidate> {
    const { width, height } = this.plane;
    const rows = Math.ceil((height - firstRow) / rowStep);
    this.swing = this.swingFor(columnStep);
    for (let i = 0; i < rows && !this.budget.exhausted; i++) {
      const row = firstRow + rowStep * ((rows >> 1) + (i & 1 ? -((i + 1) >> 1) : i >> 1));
      for (let start = 0; start < width; start += (MAX_LINE - LINE_OVERLAP) * columnStep) {
        if (this.scanStretch(row, start, Math.min(width, start + MAX_LINE * columnStep), columnStep, columnStep <= 2))
          yield* this.clear.splice(0);
      }
    }
  }

  /** Rings must swing more than the grain of the image does, or a texture would be all edges. */
  private swingFor(step: number): number {
    const { plane, maxSwing } = this;
    if (
      maxSwing <= MIN_SWING ||
      plane.width * plane.height * Math.min(1, plane.scale) ** 2 < MIN_GRAINY_PIXELS * step * step
    )
      return MIN_SWING;
    return Math.max(MIN_SWING, Math.min(maxSwing, Math.round(SWING_OVER_GRAIN * grainOf(plane, step))));
  }

  /** Returns whether it found a clear match. */
  private scanStretch(row: number, start: number, end: number, step: number, noteBusy: boolean): boolean {
    const { plane, match } = this;
    const count = Math.ceil((end - start) / step);
    plane.readLine(row * plane.stride + start, step, count, lineLevels);
    const found = findEdges(count, this.swing);
    this.budget.spend(EDGE_COST * found);
    this.edgesSeen += found;
    if (noteBusy) this.noteBusy(row, start, end, step, found);
    const widest = 7 * (step > 1 && row & (2 * step) ? MAX_RUN / 2 : MAX_RUN);
    for (let first = 0; first + EYE_EDGES <= found; first++) {
      if (edges[first + 7] - edges[first] > widest || !isEyeLike(edges, first)) continue;
      const run = runOf(edges, first);
      const centre = centreOf(edges, first);
      if ((step > 1 && run < MIN_COARSE_RUN) || !match.measureRings(lineLevels, centre, run)) continue;
      match.x = start + centre * step;
      match.y = row;
      match.run = run * step;
      const candidate = !this.isCovered(match.x * plane.scale, row * plane.scale) && match.confirm();
      if (!candidate) continue;
      if (candidate.score >= MIN_CLEAR_SCORE) this.clear.push(candidate);
      else keep(this.doubtful, candidate, this.maxDoubtful);
    }
    return this.clear.length > 0;
  }

  private noteBusy(row: number, start: number, end: number, step: number, found: number): void {
    const { busy } = this;
    for (let first = 0, open = -1; first + 3 < found; first++) {
      if ((edges[first + 3] - edges[first]) * step > BUSY_SPAN) continue;
      const from = Math.max(start, start + ((edges[first] * step) | 0) - BUSY_SPAN);
      if (from > open || open - busy[busy.length - 2] > MAX_LINE - LINE_OVERLAP) busy.push(row, from, 0);
      open = Math.min(end, start + ((edges[first + 3] * step) | 0) + BUSY_SPAN);
      busy[busy.length - 1] = open;
    }
  }
}
