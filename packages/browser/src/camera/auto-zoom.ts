import type { Point, Rectangle, Unread } from '@aztec-code/aztec';

/** A symbol must have been too small for this long, since one that is still coming nearer needs no zoom. */
const SMALL_MILLISECONDS = 400;
/** The zoom goes back once nothing has been in view for this long. */
const EMPTY_MILLISECONDS = 2000;
/** One step enlarges this much at most, and is not worth taking under the least. */
const STEP = { most: 2, least: 1.15 };
/** After a step, the symbol reaches at most this share of the way from the middle to the edge of the view. */
const MAX_REACH = 0.85;

/** What one frame showed. */
interface Sight {
  reads: number;
  unread: Unread[];
  /** The part of the frame that is read, and the frame's middle, about which a camera zooms. */
  view: Rectangle;
  centre: Point;
  /** By how much the camera can still zoom in. */
  room: number;
}

/** Decides how much to zoom in on symbols that are too small to read. It knows nothing of cameras. */
export class AutoZoom {
  /** How much is added to the zoom that the user chose. */
  private factor = 1;
  private smallSince: number | undefined;
  private lastSeen = 0;

  /** The user has set the zoom, or changed the camera. */
  reset(): void {
    this.factor = 1;
    this.smallSince = undefined;
  }

  /** By how much to multiply the zoom after a frame. It is 1 for no change. */
  next(time: number, { reads, unread, view, centre, room }: Sight): number {
    if (reads + unread.length > 0) this.lastSeen = time;
    if (time - this.lastSeen > EMPTY_MILLISECONDS) return this.stepBy(1 / this.factor);
    if (unread.some(({ reason }) => reason === 'cut-off')) return this.stepBy(1 / this.factor);
    const small = reads === 0 ? unread.find(({ reason }) => reason === 'too-small') : undefined;
    if (reads > 0) this.smallSince = undefined;
    if (!small) return 1;
    this.smallSince ??= time;
    if (time - this.smallSince < SMALL_MILLISECONDS) return 1;
    const reaches = small.corners.flatMap(({ x, y }) => [
      (x - centre.x) / ((x < centre.x ? view.x : view.x + view.width) - centre.x),
      (y - centre.y) / ((y < centre.y ? view.y : view.y + view.height) - centre.y),
    ]);
    const step = Math.min(STEP.most, room, MAX_REACH / Math.max(...reaches));
    return step >= STEP.least ? this.stepBy(step) : 1;
  }

  private stepBy(step: number): number {
    this.factor = step < 1 ? 1 : this.factor * step;
    this.smallSince = undefined;
    return step;
  }
}
