import { Budget } from '../common/budget.js';
import { type Candidate, type Covered, keep } from '../common/candidate.js';
import type { Box, Plane } from '../pixels/plane.js';
import { RowMatch } from './confirm.js';
import { centreOf, EYE_EDGES, lineEdges as edges, findEdges, isEyeLike, lineLevels, MAX_LINE, runOf } from './edges.js';

/** Stepping over pixels turns finer print than this, in samples per ring, into false rings. */
const MIN_COARSE_RUN = 1.4;
/**
 * Wider rings, in samples, have had their chance in two coarser passes. Those over half as wide have had one, and
 * span two rows of this pass, so only every second row looks at them.
 */
const MAX_RUN = 8;
/** An eye whose centre is in the box reaches this many samples past it. */
const EYE_REACH = 5 * MAX_RUN;
/** A row too long for one line is read in pieces that overlap by this much. */
const LINE_OVERLAP = 128;
/** The budget of the smallest scan. */
const MIN_WORK = 20_000;
const EDGE_COST = 3;
const BOLD_SWING = 70;
/** A match that fewer of the slants confirm is put aside until the scan is over. */
const MIN_CLEAR_SCORE = 0.8;

export interface RowOptions {
  /** The least difference between rings, in grey levels. */
  swing: number;
  /** How many matches that are not clear are kept. */
  doubtful: number;
  /** The scan's budget. Textures spend it, since they are all edges. */
  workPerPixel: number;
}

/**
 * Scans the rows of a box for evenly spaced edges, from the middle outward.
 * Edges have no polarity, so inverted symbols are found at no extra cost.
 */
export class RowScanner {
  /** The best matches that were not clear. */
  readonly doubtful: Candidate[] = [];
  /** The clear matches of the latest stretch. */
  readonly #clear: Candidate[] = [];
  readonly #match: RowMatch;
  readonly #work: number;
  readonly #budget: Budget;
  #swing: number;

  constructor(
    private readonly plane: Plane,
    private readonly box: Box,
    private readonly isCovered: Covered,
    private readonly options: RowOptions,
  ) {
    this.#work = Math.max(MIN_WORK, options.workPerPixel * box.width * box.height);
    this.#budget = new Budget(this.#work);
    this.#swing = options.swing;
    this.#match = new RowMatch(plane, this.#budget);
  }

  /** In passes that step over ever fewer pixels, down to every second one of every fourth row. */
  *scanCoarsely(): Generator<Candidate> {
    const largest = 1 << (30 - Math.clz32(Math.min(this.plane.width, this.plane.height) / 16));
    for (let step = largest; step > 1; step >>= 1) yield* this.#scanRows(step, 2 * step, step);
  }

  /** Every pixel, of the even rows first. */
  *scanFinely(): Generator<Candidate> {
    for (const parity of [0, 1]) yield* this.#scanRows(parity, 2, 1);
  }

  /** Scans the rows that lie `offset` past a multiple of `rowStep`. */
  *#scanRows(offset: number, rowStep: number, step: number): Generator<Candidate> {
    const { plane, box } = this;
    const first = offset + rowStep * Math.max(0, Math.floor((box.top - offset) / rowStep));
    const rows = Math.ceil((Math.min(plane.height, box.top + box.height + rowStep) - first) / rowStep);
    const reach = step > 1 ? EYE_REACH * step : 0;
    const left = Math.max(0, box.left - reach);
    const right = Math.min(plane.width, box.left + box.width + reach);
    for (let i = 0; i < rows && this.#canGoOn(); i++) {
      const row = first + rowStep * ((rows >> 1) + (i & 1 ? -((i + 1) >> 1) : i >> 1));
      for (let start = left; start < right; start += (MAX_LINE - LINE_OVERLAP) * step)
        if (this.#scanStretch(row, start, Math.min(right, start + MAX_LINE * step), step)) yield* this.#offer();
    }
  }

  /** A texture that has spent the budget leaves a second one for bold edges, which clean print has and it seldom does. */
  #canGoOn(): boolean {
    if (this.#budget.exhausted && this.#swing < BOLD_SWING) [this.#swing, this.#budget.left] = [BOLD_SWING, this.#work];
    return !this.#budget.exhausted;
  }

  /** The clear matches. One that turns out to be a symbol renews the budget, since others may lie beside it. */
  *#offer(): Generator<Candidate> {
    for (const match of this.#clear.splice(0)) {
      yield match;
      if (this.isCovered(match.x, match.y, match.moduleSize)) this.#budget.left = this.#work;
    }
  }

  /** Returns whether it found a clear match. */
  #scanStretch(row: number, start: number, end: number, step: number): boolean {
    const { plane, options } = this;
    const match = this.#match;
    const count = Math.ceil((end - start) / step);
    plane.readLine(row * plane.stride + start, step, count, lineLevels);
    const found = findEdges(count, this.#swing);
    this.#budget.spend(EDGE_COST * found);
    const widest = 7 * (step > 1 && row & (2 * step) ? MAX_RUN / 2 : MAX_RUN);
    for (let first = 0; first + EYE_EDGES <= found; first++) {
      if (edges[first + 7] - edges[first] > widest || !isEyeLike(edges, first)) continue;
      const run = runOf(edges, first);
      const centre = centreOf(edges, first);
      if ((step > 1 && run < MIN_COARSE_RUN) || !match.measureRings(lineLevels, centre, run)) continue;
      match.x = start + centre * step;
      match.y = row;
      match.run = run * step;
      const { left, top, scale } = plane;
      const isCovered = this.isCovered(left + match.x * scale, top + row * scale, match.run * scale);
      const candidate = !isCovered && match.confirm();
      if (!candidate) continue;
      if (candidate.score >= MIN_CLEAR_SCORE) this.#clear.push(candidate);
      else keep(this.doubtful, candidate, options.doubtful);
    }
    return this.#clear.length > 0;
  }
}
