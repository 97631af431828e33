import { Budget } from './budget.js';
import { type Plan, SMALL_IMAGE } from './effort.js';
import { type Eye, fitEye, GOOD_SCORE } from './eye/fit-eye.js';
import { type Candidate, keep } from './find/candidate.js';
import { searchRadially } from './find/radial-search.js';
import { RowScanner } from './find/row-scan.js';
import type { Perspective } from './perspective.js';
import { enlarge } from './pixels/enlarge.js';
import { checkImage, greyViews, type PixelImage } from './pixels/image.js';
import type { Plane, Region } from './pixels/plane.js';
import { hasCertainMode } from './read-core.js';
import { type Outcome, REDUCED_MODULE_PIXELS, readSymbol } from './read-symbol.js';

/** The smallest symbol, a rune, is 11 modules wide. */
const MIN_SIDE = 11;
/** The radial search needs this many pixels each way. */
const MIN_RADIAL_SIDE = 24;

/** The row scan has a budget of its own, so that a noisy image leaves work for its symbol. This is its fixed part. */
const SCAN_WORK = 3e6;
/** If a symbol fills the image but for this many modules all round, there is no room for another. */
const EMPTY_MARGIN = 4.5;
/** What fitting a symbol's eye may have cost, which is given back with the rest when it is read. */
const FIT_ALLOWANCE = 20_000;
/** A row's match that fewer of the slants confirm waits until the scan is over. */
const MIN_CLEAR_SCORE = 0.8;

/** The share of the radial search's candidates, from the best, that get the costlier fit. */
const PROMISING_SHARE = 0.3;
/** In a large image, the radial search covers at most this share of the pixels at each resolution, from the middle. */
const RADIAL_SHARE = 0.25;
/** A large image with less fine detail than one stretch per this many pixels is not searched at full resolution. */
const PIXELS_PER_BUSY_STRETCH = 4000;

/** The middle of a plane, in its proportions, with at most `pixels` pixels. */
function middleOf({ width, height }: Plane, pixels: number): Region {
  const share = Math.min(1, Math.sqrt(pixels / (width * height)));
  const [across, down] = [Math.round(width * share), Math.round(height * share)];
  return { left: (width - across) >> 1, top: (height - down) >> 1, width: across, height: down };
}

/** One image's search: it takes candidates from the finders, and remembers where it has been. */
class Search {
  readonly outcomes: Outcome[] = [];
  private readonly budget: Budget;
  private readonly poor: { plane: Plane; eye: Eye }[] = [];
  /** The symbols read so far: the map from pixels to their modules, and their half side. */
  private readonly covered: { toModules: Perspective; radius: number }[] = [];
  /** Whether the eye in each small square of the image is settled, or has only been tried. */
  private readonly visited = new Map<number, boolean>();

  constructor(
    private readonly plan: Plan,
    private readonly all: boolean,
  ) {
    this.budget = new Budget(plan.work);
  }

  /** Searches one grey version of the image. Returns whether the search is over. */
  run(source: Plane): boolean {
    const { plan, budget } = this;
    const pixels = source.width * source.height;
    const isLarge = pixels > plan.radialPixels;
    const room = this.all ? Math.max(2, pixels / SMALL_IMAGE) : 1;
    const visit = (candidate: Candidate): boolean =>
      this.visit(source, source, candidate, false, candidate.score === 1);
    const doubtful: Candidate[] = [];
    const scanner = new RowScanner(
      source,
      new Budget(SCAN_WORK + plan.scanWorkPerPixel * pixels * (this.all ? 2 : 1)),
      (candidate) => {
        if (candidate.score >= MIN_CLEAR_SCORE) return visit(candidate);
        if (!this.isCovered(candidate.x, candidate.y))
          keep(doubtful, candidate, Math.ceil(plan.doubtfulMatches * room));
        return false;
      },
    );
    this.visited.clear();
    if (scanner.scanCoarsely() || (pixels <= plan.maxFinePixels && scanner.scanFinely(isLarge)) || doubtful.some(visit))
      return true;

    // The full resolution costs three times as much as all the others together, so it comes last, and only where it may help.
    if (plan.radialCandidates > 0) {
      const planes: Plane[] = [];
      for (let plane = source; Math.min(plane.width, plane.height) >= 2 * MIN_RADIAL_SIDE; plane = plane.half())
        planes.push(plane.half());
      if (this.searchRadially(source, planes)) return true;
      const mayHelp = !isLarge || scanner.busyStretches * PIXELS_PER_BUSY_STRETCH > pixels;
      if (mayHelp && Math.min(source.width, source.height) >= MIN_RADIAL_SIDE && this.searchRadially(source, [source]))
        return true;
    }

    // Eyes that look poor are mostly no eyes, and costly to refute, so only the best few are followed, and last.
    const count = Math.ceil(plan.poorEyes * room);
    const poor = this.poor.splice(0).sort((a, b) => b.eye.score - a.eye.score);
    const end = this.outcomes.length + count;
    return (
      poor.some(({ plane, eye }) => this.outcomes.length < end && this.follow(source, plane, eye, true)) ||
      budget.exhausted
    );
  }

  private searchRadially(source: Plane, planes: Plane[]): boolean {
    const { plan } = this;
    const pixels = source.width * source.height;
    const limit = Math.ceil(
      plan.radialCandidates * (this.all ? Math.max(2, pixels / 1e6) : Math.max(1, Math.sqrt(pixels / 1e6))),
    );
    return planes
      .flatMap((plane) =>
        searchRadially(
          plane,
          middleOf(plane, Math.max(plan.radialPixels / plane.scale ** 2, pixels * RADIAL_SHARE)),
          limit,
        ),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, limit)
      .some((candidate, rank) => {
        const plane = source.reducedFor(candidate.moduleSize, REDUCED_MODULE_PIXELS - 0.5);
        return this.visit(source, plane, candidate, true, rank < limit * PROMISING_SHARE);
      });
  }

  /** Fits an eye to a candidate, and follows it or puts it off. Returns whether the search is over. */
  private visit(source: Plane, plane: Plane, candidate: Candidate, retry: boolean, promising: boolean): boolean {
    if (this.budget.exhausted) return true;
    const eye = !this.isCovered(candidate.x, candidate.y) && fitEye(plane, candidate, promising, this.budget);
    if (!eye) return false;
    if (eye.score >= GOOD_SCORE || hasCertainMode(plane, eye)) return this.follow(source, plane, eye, retry);
    if (eye.score >= this.plan.minPoorScore) this.poor.push({ plane, eye });
    return false;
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
    if (settled || (settled === false && !retry)) return false;

    const before = budget.left;
    const outcome = readSymbol(source, plane, eye, this.plan, budget);
    this.outcomes.push(outcome);
    const { reading } = outcome;
    if (!reading) {
      for (const dx of [-0.25, 0.25])
        for (const dy of [-0.25, 0.25]) visited.set(keyAt(dx, dy), retry || outcome.certain);
      return false;
    }
    // Work that ends in a symbol is bounded by the room for symbols, so it is not counted.
    budget.left = before + FIT_ALLOWANCE;
    if (!this.all) return true;
    this.covered.push({ toModules: reading.mesh.map.inverse(), radius: reading.side / 2 });
    const [right, bottom] = [source.width * source.scale, source.height * source.scale];
    return [0, right].every((x) => [0, bottom].every((y) => this.isCovered(x, y, EMPTY_MARGIN)));
  }

  private isCovered(x: number, y: number, margin = 0): boolean {
    this.budget.spend(this.covered.length >> 2);
    return this.covered.some(
      ({ toModules, radius }) =>
        Math.abs(toModules.x(x, y)) < radius + margin && Math.abs(toModules.y(x, y)) < radius + margin,
    );
  }
}

/** What became of each eye in the image. Unless `all`, the search stops at the first symbol read. */
export function searchImage(image: PixelImage, plan: Plan, all: boolean): Outcome[] {
  const depth = checkImage(image);
  if (image.width < MIN_SIDE || image.height < MIN_SIDE) return [];
  const pixels = image.width * image.height;
  const search = new Search(plan, all);
  for (const view of greyViews(image, depth, plan.everyColour)) {
    if (search.run(view)) break;
    const isSmall = pixels <= plan.maxEnlargedPixels;
    if (isSmall && !search.outcomes.some(({ reading }) => reading) && search.run(enlarge(view, middleOf(view, pixels))))
      break;
  }
  return search.outcomes;
}
