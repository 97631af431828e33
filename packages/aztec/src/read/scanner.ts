import type { Charset } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { contains } from './common/box.js';
import type { Decoded } from './common/decoded.js';
import { toDecoded } from './decode.js';
import { checkForgotten, checkScannerOptions, type ScannerOptions } from './options.js';
import { greyViews } from './pixels/grey-views.js';
import { checkImage, checkRegion, type Frame, type Rectangle } from './pixels/image.js';
import type { Plane } from './pixels/plane.js';
import { isWithin, toUnread, type Unread } from './search/unread.js';
import { Payloads, type Timeout } from './track/payloads.js';
import { type Sighting, Tracks } from './track/tracks.js';
import { type ScanEffort, VideoSearch } from './track/video-search.js';

/** What {@link Scanner.scan} is told about one frame. */
export interface ScanOptions {
  /** The frame's time in milliseconds, on any clock that only rises. */
  time?: number;
  /** Only symbols whose centres lie here are read. Positions stay in the whole frame's pixels. */
  region?: Rectangle;
}

/** A symbol that has been read from a video. */
export interface Scanned extends Decoded {
  /** How many frames the read drew on. */
  frames: number;
  /** The same payload was returned before, and has not since been out of view long enough to be forgotten. */
  repeat: boolean;
}

const FORGET_AFTER = 30;
const FORGET_AFTER_MS = 2000;

/** What is kept while the frames keep their size. The fast effort adds no frames up. */
interface Video {
  size: string;
  search: VideoSearch;
  tracks?: Tracks;
}

/** Reads tickets from the frames of a camera, and adds up the frames where no single one shows enough. */
export class Scanner {
  /** What is surely a symbol in the latest frame, but cannot be read yet. */
  unread: Unread[] = [];
  private readonly charset: Charset | undefined;
  private readonly effort: ScanEffort;
  private readonly timeouts: { timed: Timeout; untimed: Timeout };
  private video: Video | undefined;
  private time: number | undefined;
  private payloads = new Payloads();

  constructor(options: ScannerOptions = {}) {
    ({ charset: this.charset, effort: this.effort } = checkScannerOptions(options));
    const { forgetAfter, forgetAfterMs } = options;
    const milliseconds = forgetAfterMs ?? (forgetAfter === undefined ? FORGET_AFTER_MS : Infinity);
    this.timeouts = {
      timed: { frames: forgetAfter ?? Infinity, milliseconds },
      untimed: { frames: forgetAfter ?? FORGET_AFTER, milliseconds: Infinity },
    };
  }

  /** The symbols that are in this frame and can be read by now. No reference to the frame is kept. */
  scan(frame: Frame, options: ScanOptions = {}): Scanned[] {
    const image = checkImage(frame);
    const within = checkRegion(options?.region, image);
    this.advanceTo(options?.time);
    const plane: Plane = greyViews(image).next().value;
    const { search, tracks } = this.videoOf(plane);
    const { detections, unread: unreadAlone } = search.search(plane, within);
    const sightings = [
      ...detections.flatMap(({ reading }) => (reading ? { reading, frames: 1 } : [])),
      ...(tracks?.update(plane, detections) ?? []),
    ].filter(({ reading: { mesh } }) => !within || contains(within, mesh.map.x0, mesh.map.y0));
    const read = sightings.map(({ reading }) => reading);
    const unread = unreadAlone.filter(({ eye }) => !read.some((reading) => isWithin(reading, eye.map)));
    const found = sightings.flatMap((sighting) => this.admit(sighting) ?? []);
    this.payloads.follow(plane, within, read, unread);
    this.unread = unread.map(toUnread);
    return found;
  }

  /** The next read of this payload, or of any, is no `repeat`. The frames added up so far are kept. */
  forget(bytes?: Uint8Array): void {
    checkForgotten(bytes);
    this.payloads.forget(bytes);
  }

  /** Forgets all that it has seen. */
  reset(): void {
    [this.video, this.time, this.payloads, this.unread] = [undefined, undefined, new Payloads(), []];
  }

  private advanceTo(time: number | undefined): void {
    if (time !== undefined && !Number.isFinite(time)) throw badArgument('time', 'a number of milliseconds', time);
    // A clock that is set back, as when a video starts again, goes on from there.
    const elapsed = time === undefined ? 0 : Math.max(0, time - (this.time ?? time));
    this.payloads.advance(elapsed, this.timeouts[time === undefined ? 'untimed' : 'timed']);
    this.time = time ?? this.time;
  }

  private videoOf({ width, height }: Plane): Video {
    const size = `${width} ${height}`;
    if (this.video?.size !== size) {
      const tracks = this.effort === 'normal' ? new Tracks() : undefined;
      this.video = { size, search: new VideoSearch(this.effort), tracks };
    }
    return this.video;
  }

  private admit({ reading, frames }: Sighting): Scanned | null {
    const decoded = toDecoded(reading, this.charset);
    const repeat = this.payloads.admit(decoded, reading);
    // A track returns one reading many times, so each result gets bytes of its own.
    return repeat === null ? null : Object.assign(decoded, { bytes: decoded.bytes.slice(), frames, repeat });
  }
}
