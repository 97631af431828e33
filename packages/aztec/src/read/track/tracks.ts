import type { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection, Reading } from '../search/detection.js';
import { isWithin } from '../search/unread.js';
import { Track } from './track.js';

/** A symbol that was read, and from how many frames. */
export interface Sighting {
  reading: Reading;
  frames: number;
}

const MAX_TRACKS = 3;
/** An eye with no mode message starts a track only from this score on. */
const MIN_SCORE = 0.6;
/** An eye this many modules from where a symbol was may be that symbol's, and one this near is. */
const MAX_JUMP = 60;
const SAME_PLACE = 6;
const EDGE_MODULES = 6;

function isPromising({ eye, modes }: Detection): boolean {
  return modes.length > 0 || (eye.kind === 'rings' && eye.score >= MIN_SCORE);
}

/** A ticket whose core is at the very edge is still sliding in, and will soon show more. */
function isInside({ width, height }: Plane, { x0, y0, moduleSize }: Perspective): boolean {
  return Math.min(x0, y0, width - x0, height - y0) > EDGE_MODULES * moduleSize;
}

/** The symbols that are being added up across frames. */
export class Tracks {
  private tracks: Track[] = [];

  /** Takes a frame and what its own search made of it. Returns the symbols in it that only several frames could read. */
  update(plane: Plane, detections: readonly Detection[]): Sighting[] {
    const read = detections.flatMap(({ reading }) => reading ?? []);
    const isRead = (map: Perspective): boolean => read.some((reading) => isWithin(reading, map));
    const loose = detections
      .filter((detection) => !isRead(detection.eye.map) && (detection.sure || isPromising(detection)))
      .sort((a, b) => Number(b.sure) - Number(a.sure) || b.eye.score - a.eye.score);
    const sightings: Sighting[] = [];
    const followed: Track[] = [];
    for (const track of this.tracks.filter(({ map }) => !isRead(map))) {
      // The nearest eye is taken, and of several fits of it the best.
      const farness = ({ eye }: Detection): number => Math.floor(track.distanceTo(eye.map) / SAME_PLACE);
      const [seen] = loose
        .filter(({ eye }) => track.distanceTo(eye.map) < MAX_JUMP)
        .sort((a, b) => farness(a) - farness(b));
      const reading = track.follow(plane, seen);
      const isDouble =
        track.isInView &&
        (isRead(track.map) || followed.some((other) => other.isInView && other.distanceTo(track.map) < SAME_PLACE));
      if (isDouble || track.isLost) continue;
      followed.push(track);
      if (reading) sightings.push({ reading, frames: track.frames });
    }
    for (const detection of loose.filter(({ eye }) => isInside(plane, eye.map))) {
      if (followed.some((track) => track.isInView && track.distanceTo(detection.eye.map) < SAME_PLACE)) continue;
      // A new symbol takes the place of one that is out of sight.
      const spare = followed.findIndex((track) => !track.isInView);
      if (followed.length < MAX_TRACKS) followed.push(new Track(plane, detection));
      else if (spare >= 0) followed[spare] = new Track(plane, detection);
    }
    this.tracks = followed;
    return sightings;
  }
}
