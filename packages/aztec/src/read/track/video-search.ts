import type { Box } from '../common/box.js';
import { Budget } from '../common/budget.js';
import { interlaced } from '../find/row-scan.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection } from '../search/detection.js';
import { EFFORTS, type Limits } from '../search/effort.js';
import { Search } from '../search/search.js';
import { unreadDetections } from '../search/unread.js';
import { RecentEyes } from './eyes.js';

export type ScanEffort = 'fast' | 'normal';

/** Enough for a symbol that is flat or a little bent. */
const LEAST_SYMBOL_WORK = 4e4;

/**
 * A symbol that one frame cannot read gets the next, so none gets as much work as in a still picture. But one that only
 * several frames show clearly scores low in each, so regions get more, and are searched from a lower score.
 */
export const KEY_FRAME: Limits = { ...EFFORTS.normal, regionWork: 3e6, symbolWork: 6e6 };

/** The limits for a key frame, and for the frames between those. */
const LIMITS: Record<ScanEffort, { key: Limits; between: Limits }> = {
  fast: {
    key: { ...EFFORTS.fast, symbolWork: LEAST_SYMBOL_WORK },
    between: { regionWork: 5e3, symbolWork: LEAST_SYMBOL_WORK, locates: false },
  },
  normal: { key: KEY_FRAME, between: { regionWork: 5e4, symbolWork: 4e5, locates: false } },
};

/** Between key frames, it takes this many frames to scan all the rows. */
const FIELDS = /* @__PURE__ */ interlaced(3);

/** Key frames are a frame apart for each so many pixels, up to a limit. */
const PIXELS_PER_FRAME = 125_000;
const MAX_INTERVAL = 8;
/** They are this many times as far apart after one whose regions held nothing of a symbol: mostly another barcode. */
const SLOWER_IF_FRUITLESS = 2;
/** While symbols are being read, key frames are this many times as far apart. */
const SLOWER_WHILE_READING = 4;

/** A symbol that a key frame saw but could not read is left to its track for at least this many frames. */
const MIN_INTERVAL_IF_UNREAD = 4;

/** The frames from a key frame to the next. A small frame with nothing sure in it is always one. */
function intervalAfter({ findings, regions }: Search, unread: Detection[], { width, height }: Box): number {
  const usual = Math.min(MAX_INTERVAL, Math.floor((width * height) / PIXELS_PER_FRAME));
  if (unread.length > 0) return Math.max(usual, MIN_INTERVAL_IF_UNREAD);
  if (usual <= 1) return 0;
  const isFruitless = regions.length > 0 && !findings.detections.some(({ modes }) => modes.length > 0);
  return isFruitless ? SLOWER_IF_FRUITLESS * usual : usual;
}

/**
 * Searches the frames of one video. Every frame has the last one's eyes followed and a third of its rows scanned, so
 * a plain symbol is found within three frames. Only key frames get all the rows, the locator and the costly attempts.
 */
export class VideoSearch {
  private readonly eyes = new RecentEyes();
  /** The frames that are left until the next key frame. */
  private wait = 0;
  private field = 0;

  constructor(private readonly effort: ScanEffort) {}

  /** The detections of a frame that are no part of another kind of barcode, and those of them that are unread symbols. */
  search(plane: Plane, within?: Box): { detections: Detection[]; unread: Detection[] } {
    const isKey = this.wait <= 0;
    const limits = LIMITS[this.effort][isKey ? 'key' : 'between'];
    const search = new Search(plane, limits, { all: true, within });
    for (const eye of this.eyes.foundIn(plane, new Budget(limits.regionWork))) search.readEye(plane, plane, eye);
    this.field = (this.field + 1) % FIELDS.length;
    search.run(plane, isKey ? undefined : [FIELDS[this.field]]);

    const { findings } = search;
    const [detections, unread] = [findings.ownDetections, unreadDetections(findings)];
    if (isKey) this.wait = intervalAfter(search, unread, within ?? plane);
    this.wait -= findings.reads > 0 ? 1 / SLOWER_WHILE_READING : 1;
    this.eyes.update(detections);
    return { detections, unread };
  }
}
