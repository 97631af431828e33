import type { Covered } from '../common/candidate.js';
import type { Box, Plane } from '../pixels/plane.js';

/** The frame is sampled this many pixels apart, which gives 25 samples of the smallest symbol at 4 pixels per module. */
const PITCH = 12;
/** Something has come into view if, in a square of this many samples each way, this many have changed by this much. */
const SQUARE = 4;
const MIN_CHANGED = 4;
const MIN_STEP = 48;

/** Whether a changed sample is the first of a changed square. A moving edge changes one line, and a symbol also those beside it. */
function startsPatch(at: number, columns: number, isChanged: (at: number) => boolean): boolean {
  if (!isChanged(at)) return false;
  let changed = 0;
  let across = 0;
  let down = 0;
  for (let y = 0; y < SQUARE; y++) {
    for (let x = 0; x < SQUARE; x++) {
      if (!isChanged(at + y * columns + x)) continue;
      changed++;
      across |= x;
      down |= y;
    }
  }
  return changed >= MIN_CHANGED && across > 1 && down > 1;
}

/** Tells at little cost where a frame shows something that the last one did not. */
export class Change {
  #last = new Uint8Array(0);
  #now = new Uint8Array(0);
  #columns = 0;

  /** Takes the next frame, which has the size of the others. */
  take(plane: Plane): void {
    const columns = Math.ceil(plane.width / PITCH);
    const rows = Math.ceil(plane.height / PITCH);
    const next = this.#last.length > 0 ? this.#last : new Uint8Array(columns * rows);
    for (let row = 0; row < rows; row++)
      plane.readLine(row * PITCH * plane.stride, PITCH, columns, next, row * columns);
    [this.#last, this.#now, this.#columns] = [this.#now, next, columns];
  }

  /** A box around the places that are not covered and have changed boldly in the latest frame, if any have. */
  outside(isCovered: Covered): Box | undefined {
    const last = this.#last;
    const now = this.#now;
    const columns = this.#columns;
    const isChanged = (at: number): boolean =>
      Math.abs(now[at] - last[at]) >= MIN_STEP &&
      !isCovered((at % columns) * PITCH, Math.floor(at / columns) * PITCH, Infinity);
    let left = columns;
    let top = last.length;
    let right = 0;
    let bottom = 0;
    for (let at = 0; at < last.length; at++) {
      if (Math.abs(now[at] - last[at]) < MIN_STEP || !startsPatch(at, columns, isChanged)) continue;
      const x = at % columns;
      const y = Math.floor(at / columns);
      left = Math.min(left, x - SQUARE);
      top = Math.min(top, y - SQUARE);
      right = Math.max(right, x + 2 * SQUARE);
      bottom = y + 2 * SQUARE;
    }
    if (bottom === 0) return undefined;
    return { left: left * PITCH, top: top * PITCH, width: (right - left) * PITCH, height: (bottom - top) * PITCH };
  }
}
