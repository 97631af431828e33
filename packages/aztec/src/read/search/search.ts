import { Budget } from '../common/budget.js';
import type { Candidate, Covered } from '../common/candidate.js';
import { type Eye, isSameEye } from '../common/eye.js';
import { GOOD_SCORE, UNMISTAKABLE_SCORE } from '../eye/fit-eye.js';
import type { Finder, Lead } from '../find/finder.js';
import { qrCodeAt } from '../find/qr-code.js';
import { Locator } from '../locate/locate.js';
import { asRegion, grown, offCentre, type Region } from '../locate/region.js';
import { hasCertainMode } from '../mode/read-mode.js';
import { type Box, contains, type Plane } from '../pixels/plane.js';
import { type Cover, coverOf } from './cover.js';
import type { Detection } from './detection.js';
import type { Plan } from './effort.js';
import { readEye } from './read-eye.js';

/** If a symbol fills the image but for this many modules all round, there is no room for another. */
const EMPTY_MARGIN = 4.5;
/** The smallest symbol, a rune, is 11 modules wide. */
const MIN_SIDE = 11;
/** The edge of a symbol looks like one too, for this many modules. */
const EDGE_MODULES = 2;
/** A picture has the budget of this many regions, so that no one takes it all, and of half a one for each symbol read. */
const BUDGETS = 1.25;
/** Growing a region and scanning it takes this share of a budget for each of its windows. */
const WINDOW_SHARE = 2.5e-4;
/** The locator sees this many pixels around the box that is searched, and a quarter of its side more. */
const SURROUNDINGS = 48;
/** A region is searched while a window that scores at most this much less is left. The others make regions of their own. */
const LIKE_SCORE = 1;
/** At any effort, a finder gets few guesses in a region that is not likely. One that is plain shows the size of its modules. */
const FEW_GUESSES = 2;
const LIKELY_SCORE = 1;
const PLAIN_SCORE = 6;
/** If a small picture gives nothing, the first finders look this far around its best region, from this score on. */
const WIDENED = { modules: 50, finders: 3, score: 0.5, pixels: 400_000 };
/** A plain sighting that comes to nothing counts as this share of a guess. */
const PLAIN_MISS = 1 / 4;

/** One image's search: it takes leads from the finders, region by region, and remembers where it has been. */
export class Search {
  readonly detections: Detection[] = [];
  /** Every region that the locator marked, and every place that a finder offered. */
  readonly regions: Region[] = [];
  readonly places: Candidate[] = [];
  /** How many symbols have been read. */
  reads = 0;
  /** The budget of the region in hand, and what is left for the picture's others. */
  readonly budget: Budget = new Budget(0);
  #spare = 0;
  /** Those symbols, and the other barcodes that were told. The latest, which is asked about most, comes first. */
  readonly #covers: Cover[] = [];
  readonly #poor: { plane: Plane; eye: Eye }[] = [];
  #source!: Plane;
  #isOver = false;

  /**
   * @param all Every symbol is wanted, and not just the first.
   * @param within Only symbols whose centres lie here are.
   */
  constructor(
    public plan: Plan,
    private readonly all: boolean,
    private readonly within?: Box,
  ) {}

  readonly isCovered: Covered = (x, y, moduleSize) => this.#covers.some((has) => has(x, y, moduleSize, EDGE_MODULES));

  /** The more symbols have been read, the likelier it is that the rest of what looks like one is. This adds to its score. */
  readonly #promise = (): number => Math.log2(this.reads || 1);

  /** Searches one grey version of the image. Returns whether the search is over. */
  run(source: Plane): boolean {
    if (Math.min(source.width, source.height) < MIN_SIDE) return true;
    const { first, finders, minScore, work, maxLocated, maxFilled } = this.plan;
    const box = this.within ?? { left: 0, top: 0, width: source.width, height: source.height };
    const pixels = box.width * box.height;
    this.#source = source;
    this.#spare = BUDGETS * work;
    this.searchIn(source, asRegion(box, 0), first);
    if (this.#isOver || pixels > maxLocated) return this.#isOver;

    const plane = source.window(source.boxOf(box, SURROUNDINGS + Math.max(box.width, box.height) / 4));
    for (const region of new Locator(plane, this.isCovered).regions(minScore, this.#promise)) {
      this.regions.push(region);
      this.#spare -= work * WINDOW_SHARE * region.windows.length;
      if (this.#spare > 0) this.searchIn(plane, region, finders);
      if (this.#isOver || this.#spare <= 0) break;
    }
    // A region may hold only a part of a bent or stretched symbol, and take its modules for larger than they are.
    const [best] = this.regions;
    if (best?.score >= WIDENED.score && this.#covers.length === 0 && pixels <= WIDENED.pixels) {
      const wider = { ...grown(best, WIDENED.modules * best.moduleSize), moduleSize: best.moduleSize / Math.SQRT2 };
      this.searchIn(plane, wider, finders.slice(0, WIDENED.finders));
    }
    // The locator's windows need room, and a symbol that fills a small picture has no surroundings to stand out from.
    const mayFill = pixels <= maxFilled && !(best?.score > PLAIN_SCORE);
    const most = mayFill ? Math.min(plane.width, plane.height) / MIN_SIDE : 0;
    for (let moduleSize = Math.SQRT2; moduleSize < 1.5 * most && this.reads === 0; moduleSize *= 2)
      this.searchIn(plane, asRegion(box, moduleSize), finders);
    return this.#isOver;
  }

  /** Notes a symbol that was read. Returns whether it was. */
  settle({ reading }: Detection): boolean {
    if (!reading) return false;
    const { map } = reading.mesh;
    const { width, height } = this.#source;
    const has = coverOf({ map, radius: reading.side / 2 });
    this.#covers.unshift(has);
    this.reads++;
    // Work that ends in a symbol is bounded by the room for symbols, so it renews the budgets.
    this.budget.left = this.plan.work;
    this.#spare += this.plan.work / 2;
    this.#isOver =
      !this.all || [0, width].every((x) => [0, height].every((y) => has(x, y, map.moduleSize, EMPTY_MARGIN)));
    return true;
  }

  /** Asks each finder in turn for leads, until nothing is left of the region that looks like a symbol. */
  searchIn(plane: Plane, region: Region, finders: readonly Finder[]): void {
    const { budget, plan, isCovered, detections } = this;
    const { moduleSize, windows, score } = region;
    const isOpen = (): boolean =>
      !this.#isOver &&
      !budget.exhausted &&
      windows.some((window) => window.score >= score - LIKE_SCORE && !isCovered(window.x, window.y, moduleSize));
    const guesses = moduleSize > 0 && score < LIKELY_SCORE ? FEW_GUESSES : plan.guesses;
    budget.left = Math.min(plan.work, this.#spare);
    this.#spare -= budget.left;
    for (const find of finders) {
      if (!isOpen()) break;
      let misses = 0;
      for (const lead of find({ plane, region, score: score + this.#promise(), isCovered })) {
        misses = this.#visit(lead, region) ? 0 : misses + (lead.isPlain ? PLAIN_MISS : 1);
        if (misses >= guesses + this.#promise() || !isOpen()) break;
      }
    }
    // Eyes that look poor are mostly no eyes, and costly to refute, so only the best few are followed, and last.
    const end = detections.length - this.reads + plan.poorEyes.count;
    for (const { plane, eye } of this.#poor.splice(0).sort((a, b) => b.eye.score - a.eye.score))
      if (detections.length - this.reads < end && isOpen()) this.#follow(plane, eye, false);
    this.#spare += budget.left;
  }

  /** Fits an eye to a lead, and follows it or puts it off. Returns whether a symbol there has been read. */
  #visit({ candidate, plane = this.#source, fit, isPlain = false }: Lead, region: Region): boolean {
    if (this.isCovered(candidate.x, candidate.y, candidate.moduleSize)) return true;
    this.places.push(candidate);
    const fitted = fit(plane, candidate, this.budget);
    if (!fitted) return false;
    const found = 'radius' in fitted || isPlain ? fitted : (qrCodeAt(plane, fitted, region) ?? fitted);
    const { minScore, maxOffCentre } = this.plan.poorEyes;
    if ('radius' in found) this.#covers.unshift(coverOf(found));
    else if (found.score >= GOOD_SCORE || found.kind === 'blurred' || hasCertainMode(plane, found, this.budget))
      return this.#follow(plane, found, isPlain);
    else if (found.score >= minScore && offCentre(region, found.map.x0, found.map.y0) <= maxOffCentre)
      this.#poor.push({ plane, eye: found });
    return false;
  }

  /** Reads the symbol around an eye. Returns whether it did. */
  #follow(plane: Plane, eye: Eye, isPlain: boolean): boolean {
    const { within, plan } = this;
    const { x0: x, y0: y, moduleSize } = eye.map;
    if ((within && !contains(within, x, y)) || this.isCovered(x, y, moduleSize)) return false;

    // Several rows and resolutions lead to each eye, and fit it a little differently. A sure one has had every attempt.
    const source = plane.scale < 1 ? plane : this.#source;
    let tries = isPlain || eye.kind === 'hidden' ? 1 : plan.tries;
    for (const { source: seen, eye: other, sure } of this.detections) {
      const counts = other.kind === eye.kind || (sure && eye.kind !== 'rings' && other.score >= UNMISTAKABLE_SCORE);
      if (counts && seen === source && isSameEye(other, eye)) tries -= sure ? 2 : 1;
    }
    if (tries <= 0) return false;

    const detection = readEye(source, plane, eye, plan, this.budget);
    this.detections.push(detection);
    return this.settle(detection);
  }
}
