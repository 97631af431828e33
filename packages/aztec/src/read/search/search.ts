import { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import { GOOD_SCORE } from '../eye/fit-eye.js';
import { type Lead, roomIn, type View } from '../find/finder.js';
import { RowScanner } from '../find/row-scanner.js';
import { Survey } from '../find/survey.js';
import type { Perspective } from '../geometry/perspective.js';
import { hasCertainMode } from '../mode/read-mode.js';
import type { Plane } from '../pixels/plane.js';
import { Pyramid } from '../pixels/shrink.js';
import type { Plan } from './effort.js';
import type { Outcome } from './outcome.js';
import { readModules, readSymbol } from './read-symbol.js';

/** The row scan has a budget of its own, so that a noisy image leaves work for its symbol. This is its fixed part. */
const SCAN_WORK = 3e6;
/** If a symbol fills the image but for this many modules all round, there is no room for another. */
const EMPTY_MARGIN = 4.5;
/** The smallest symbol, a rune, is 11 modules wide. */
export const MIN_SIDE = 11;
/** What fitting a symbol's eye may have cost, which is given back with the rest when it is read. */
const FIT_ALLOWANCE = 20_000;

/** One image's search: it takes candidates from the finders, and remembers where it has been. */
export class Search {
  readonly outcomes: Outcome[] = [];
  /** Every place that a finder offered. */
  readonly places: Candidate[] = [];
  private budget: Budget;
  private readonly poor: { plane: Plane; eye: Eye }[] = [];
  /** The symbols read so far: the map from pixels to their modules, and their half side. */
  private readonly covered: { toModules: Perspective; radius: number }[] = [];
  /** Whether the eye in each small square of the image is settled, or has only been tried. */
  private readonly visited = new Map<number, boolean>();

  private source: Plane | undefined;

  constructor(
    private plan: Plan,
    private readonly all: boolean,
  ) {
    this.budget = new Budget(plan.work);
  }

  get hasSymbol(): boolean {
    return this.outcomes.some(({ reading }) => reading);
  }

  /** Goes on by another plan, with a new budget. The symbols read so far stay read, and their eyes that failed get its attempts. */
  escalate(plan: Plan): void {
    this.plan = plan;
    this.budget = new Budget(plan.work);
    for (const outcome of this.outcomes.slice()) {
      if (outcome.reading || !outcome.modes.length || this.isCovered(outcome.eye.map.x0, outcome.eye.map.y0)) continue;
      const before = this.budget.left;
      readModules(outcome, plan, this.budget);
      this.settle(outcome, before);
    }
  }

  /** Searches one grey version of the image with each finder in turn. Returns whether the search is over. */
  run(source: Plane): boolean {
    const view = this.viewOf(source);
    if (source !== this.source) this.visited.clear();
    this.source = source;
    for (const find of this.plan.finders) for (const lead of find(view)) if (this.visit(source, lead)) return true;
    return this.followPoorEyes(source) || this.budget.exhausted;
  }

  private viewOf(plane: Plane, left = 0, top = 0): View {
    const { workPerPixel, doubtfulMatches, maxSwing } = this.plan.rows;
    const budget = new Budget(SCAN_WORK + workPerPixel * plane.width * plane.height * (this.all ? 2 : 1));
    const maxDoubtful = Math.ceil(doubtfulMatches * roomIn(plane, this.all));
    const isCovered = (x: number, y: number): boolean => this.isCovered(left + x, top + y);
    return {
      plane,
      isCovered,
      survey: new Survey(plane, this.plan.salientShare, isCovered),
      pyramid: new Pyramid(plane),
      wantsAll: this.all,
      rows: new RowScanner(plane, budget, maxDoubtful, maxSwing, isCovered),
      windowOn: (region) => this.viewOf(plane.window(region), left + region.left, top + region.top),
    };
  }

  /** Fits an eye to a lead, and follows it or puts it off. Returns whether the search is over. */
  private visit(source: Plane, { candidate, plane, fit, retry }: Lead): boolean {
    if (this.budget.exhausted) return true;
    if (this.isCovered(candidate.x, candidate.y) || (retry && this.isBesideSymbol(candidate))) return false;
    this.places.push(candidate);
    const eye = fit(plane, candidate, this.budget);
    if (!eye) return false;
    if (eye.score >= GOOD_SCORE || eye.kind === 'blurred' || hasCertainMode(plane, eye, this.budget))
      return this.follow(source, plane, eye, retry);
    if (eye.score >= this.plan.poorEyes.minScore) this.poor.push({ plane, eye });
    return false;
  }

  /** Eyes that look poor are mostly no eyes, and costly to refute, so only the best few are followed, and last. */
  private followPoorEyes(source: Plane): boolean {
    const end = this.outcomes.length + Math.ceil(this.plan.poorEyes.count * roomIn(source, this.all));
    return this.poor
      .splice(0)
      .sort((a, b) => b.eye.score - a.eye.score)
      .some(({ plane, eye }) => this.outcomes.length < end && this.follow(source, plane, eye, true));
  }

  /** Reads the symbol around an eye. Returns whether the search is over. */
  private follow(source: Plane, plane: Plane, eye: Eye, retry: boolean): boolean {
    const { budget, visited } = this;
    if (this.isCovered(eye.map.x0, eye.map.y0)) return false;

    // Several rows and resolutions lead to each eye. It gets one try per finder, or just one if its size was certain.
    const cell = 2 ** Math.round(Math.log2(2 * eye.map.moduleSize));
    const keyAt = (dx: number, dy: number): number =>
      (Math.floor(eye.map.x0 / cell + dx) * 2 ** 20 + Math.floor(eye.map.y0 / cell + dy)) * 2 ** 12 + cell;
    const settled = visited.get(keyAt(0, 0));
    if (eye.kind === 'rings' && (settled || (settled === false && !retry))) return false;

    const before = budget.left;
    const outcome = readSymbol(source, plane, eye, this.plan, budget);
    this.outcomes.push(outcome);
    if (!outcome.reading)
      for (const dx of [-0.25, 0.25]) for (const dy of [-0.25, 0.25]) visited.set(keyAt(dx, dy), retry || outcome.sure);
    return this.settle(outcome, before);
  }

  /** Notes a symbol that was read, if it was. Returns whether the search is over. */
  private settle({ reading, source }: Outcome, budgetBefore: number): boolean {
    if (!reading) return false;
    // Work that ends in a symbol is bounded by the room for symbols, so it is not counted.
    this.budget.left = budgetBefore + FIT_ALLOWANCE;
    if (!this.all) return true;
    this.covered.push({ toModules: reading.mesh.map.inverse(), radius: reading.side / 2 });
    const [right, bottom] = [source.width * source.scale, source.height * source.scale];
    return [0, right].every((x) => [0, bottom].every((y) => this.isCovered(x, y, EMPTY_MARGIN)));
  }

  /** The edge of a symbol draws the finders of poor eyes, which are costly to refute. But no eye can overlap it. */
  private isBesideSymbol({ x, y, moduleSize }: Candidate): boolean {
    const reach = (MIN_SIDE / 2) * moduleSize;
    return [-reach, reach].some((step) => this.isCovered(x + step, y) || this.isCovered(x, y + step));
  }

  private isCovered(x: number, y: number, margin = 0): boolean {
    this.budget.spend(this.covered.length >> 2);
    return this.covered.some(
      ({ toModules, radius }) =>
        Math.abs(toModules.x(x, y)) < radius + margin && Math.abs(toModules.y(x, y)) < radius + margin,
    );
  }
}
