import { Budget } from '../common/budget.js';
import type { Finder } from '../find/finder.js';
import { asRegion, type Region } from '../locate/region.js';
import { type Box, contains, type Plane } from '../pixels/plane.js';
import type { Detection } from '../search/detection.js';
import type { Plan } from '../search/effort.js';
import { readEye } from '../search/read-eye.js';
import { Search } from '../search/search.js';
import { unreadDetections } from '../search/unread.js';
import { Change } from './change.js';
import { isWorthFollowing, RecentEyes } from './eyes.js';
import type { Methods } from './plans.js';

/** The locator runs once in a round, which has a frame for each so many pixels, up to a limit. */
const PIXELS_PER_FRAME = 125_000;
const MAX_ROUND = 8;
/** Regions that give nothing at once are mostly other barcodes, and costly, so the next turn is this many rounds later. */
const FRUITLESS_ROUNDS = 2;
/** While symbols are being read, a round has this many frames, and in one of so many all the rows are scanned. */
const ROUND_WHILE_READING = 32;
const ROWS_WHILE_READING = 16;
/** An eye that showed no mode message at first gets the costly looks at it again after this many rounds. */
const ROUNDS_PER_LOOK = 3;

/** The eyes that are worth following, and belong to nothing that was read. */
function looseEyesOf({ detections, isCovered }: Search): Detection[] {
  return detections.filter(isWorthFollowing).filter(({ eye: { map } }) => !isCovered(map.x0, map.y0, map.moduleSize));
}

/**
 * Searches the frames of one video. Each has the last frame's eyes followed and its rows scanned, which reads any clear
 * symbol. The costly methods take turns: the locator, then each finder in the regions that it left open, and each
 * attempt on a symbol that is not read yet.
 */
export class VideoSearch {
  readonly #eyes = new RecentEyes();
  readonly #change = new Change();
  /** Frames until the locator's next turn. */
  #wait = 0;
  /** The regions that nothing has explained yet, and the finders that they have still to get. */
  #open: Region[] = [];
  #finders: Finder[] = [];
  /** How many frames in a row have had a symbol that was read, and how many an eye that was not. */
  #reading = 0;
  #stuck = 0;
  /** That eye is surely a symbol's. */
  #isSure = false;

  constructor(private readonly methods: Methods) {}

  search(plane: Plane, within?: Box): Detection[] {
    const { width, height } = within ?? plane;
    const round = Math.max(1, Math.min(MAX_ROUND, Math.floor((width * height) / PIXELS_PER_FRAME)));
    const locates = this.#wait <= 0 && this.methods.plan.maxLocated > 0;
    const search: Search = new Search(
      this.#planFor(round, locates, (whole) => this.#toScan(search, whole)),
      true,
      within,
    );
    this.#change.take(plane);
    search.run(plane);
    if (locates) {
      const rounds = search.regions.length > 0 && search.reads === 0 && round > 1 ? FRUITLESS_ROUNDS : 1;
      [this.#open, this.#finders, this.#wait] = [search.regions, [...this.methods.finders], rounds * round];
    }
    // A frame that is a round by itself gets all the finders.
    this.#goOn(search, plane, round === 1 ? Infinity : Number(!locates));
    this.#lookAgain(search);

    const { detections, reads } = search;
    this.#wait -= reads > 0 && round > 1 ? round / ROUND_WHILE_READING : 1;
    this.#reading = reads > 0 ? this.#reading + 1 : 0;
    this.#stuck = looseEyesOf(search).length > 0 ? this.#stuck + 1 : 0;
    this.#isSure = unreadDetections(detections).length > 0;
    this.#eyes.update(detections);
    return detections;
  }

  /** Where the rows are scanned. Once the followed symbols have been read, that is only where something is new. */
  #toScan({ reads, isCovered }: Search, whole: Region): Region | undefined {
    if (reads === 0 || this.#reading % ROWS_WHILE_READING === 0) return whole;
    const changed = this.#change.outside(isCovered);
    return changed && asRegion(changed, 0);
  }

  #planFor(round: number, locates: boolean, toScan: (whole: Region) => Region | undefined): Plan {
    const { plan, attempts } = this.methods;
    const turn = this.#stuck - 1;
    const scans = plan.first.map(
      (scan): Finder =>
        (site) => {
          const region = toScan(site.region);
          return region ? scan({ ...site, region }) : [];
        },
    );
    const looksHard = turn >= 0 && (this.#isSure || this.#stuck % (ROUNDS_PER_LOOK * round) === 0);
    return {
      ...plan,
      first: [this.#eyes.finder(plan.maxLocated > 0), ...scans],
      maxLocated: locates ? Infinity : 0,
      attempts: turn < 0 ? plan.attempts : [...plan.attempts, attempts[turn % attempts.length]],
      modes: looksHard ? plan.modes : { ...plan.modes, allLooksFrom: Infinity },
    };
  }

  /** A symbol's first unread frame has had only the quick looks at its mode message. This gives it the others. */
  #lookAgain(search: Search): void {
    const { plan } = this.methods;
    const first = looseEyesOf(search).find(
      ({ eye, modes }) => eye.kind === 'rings' && !modes[0]?.certain && (this.#stuck === 0 || !this.#eyes.has(eye)),
    );
    if (!first || first.eye.score < plan.modes.allLooksFrom) return;
    search.settle(Object.assign(first, readEye(first.source, first.source, first.eye, plan, new Budget(plan.work))));
  }

  /** Gives the open regions so many more finders. One in which a symbol is seen is left to the following of its eye. */
  #goOn(search: Search, plane: Plane, count: number): void {
    const seen = unreadDetections(search.detections).map(({ eye }) => eye.map);
    const finders = this.#finders.splice(0, count);
    this.#open = this.#open.filter((region) => !seen.some(({ x0, y0 }) => contains(region, x0, y0)));
    for (const region of this.#open) search.searchIn(plane, region, finders);
    this.#open = this.#open.map((region) => ({
      ...region,
      windows: region.windows.filter(({ x, y }) => !search.isCovered(x, y, region.moduleSize)),
    }));
  }
}
