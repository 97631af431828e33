import type { Charset } from '@aztec-code/core';
import { checkInteger, decodeLatin1 } from '@aztec-code/core/internal';
import { checkOptions } from '../check-options.js';
import type { Decoded } from './common/decoded.js';
import type { Eye } from './common/eye.js';
import { checkDecodeOptions, toDecoded } from './decode.js';
import { greyViews } from './pixels/grey-views.js';
import { checkImage, checkRegion, type Frame, type Rectangle } from './pixels/image.js';
import { contains, type Plane } from './pixels/plane.js';
import type { Outcome } from './search/outcome.js';
import { MIN_SIDE, Search } from './search/search.js';
import { isWithin, toUnread, type Unread, unreadOutcomes } from './search/unread.js';
import { framePlan } from './track/plans.js';
import { type Sighting, Tracks } from './track/tracks.js';

export interface ScannerOptions {
  /** The character set of symbols that state none. */
  charset?: string;
  /** A payload that has been out of view for this many frames is no `repeat` when it comes back. Default 30. */
  forgetAfter?: number;
}

export interface ScanOptions {
  /** Only symbols whose centres lie here are read. Positions stay in the whole frame's pixels. */
  region?: Rectangle;
}

export interface Scanned extends Decoded {
  /** How many frames the read drew on. */
  frames: number;
  /** The same payload was returned before, and has not since been out of view for `forgetAfter` frames. */
  repeat: boolean;
}

/** Video gives many chances at a wrong repair, so one with more risk than this must come out the same in two frames. */
const MAX_SINGLE_RISK = -32;
/** Eyes are looked for where they were for this many frames after they were last seen. */
const EYE_MEMORY = 4;
const MIN_REMEMBERED_SCORE = 0.65;
/** While a symbol is being read, others are sought in only one of this many frames. */
const SEARCH_WHILE_READING = 2;

/** The frame in which a payload was last in view, and whether it has been returned. */
interface Memory {
  turn: number;
  returned: boolean;
}

/** Reads tickets from the frames of a camera, and adds up the frames where no single one shows enough. */
export class Scanner {
  /** What is surely a symbol in the latest frame, but cannot be read yet. */
  unread: Unread[] = [];
  private readonly charset: Charset | undefined;
  private readonly forgetAfter: number;
  private turn = 0;
  private size = '';
  private tracks = new Tracks();
  private eyes: { eye: Eye; turn: number }[] = [];
  /** How many frames have been searched for new symbols, and whether the last frame was read. */
  private searches = 0;
  private hasSymbol = false;
  private readonly payloads = new Map<string, Memory>();

  constructor(options: ScannerOptions = {}) {
    const { charset, forgetAfter = 30 } = checkOptions(options);
    this.charset = checkDecodeOptions({ charset }).charset;
    this.forgetAfter =
      forgetAfter === Number.POSITIVE_INFINITY
        ? forgetAfter
        : checkInteger('forgetAfter', forgetAfter, 0, Number.MAX_SAFE_INTEGER);
  }

  /** The symbols that are in this frame and can be read by now. No reference to the frame is kept. */
  scan(frame: Frame, options: ScanOptions = {}): Scanned[] {
    const image = checkImage(frame);
    const within = checkRegion(options?.region, image);
    const plane: Plane = greyViews(image).next().value;
    const size = `${plane.width} ${plane.height}`;
    if (size !== this.size) [this.size, this.tracks, this.eyes] = [size, new Tracks(), []];
    const turn = this.hasSymbol && this.turn % SEARCH_WHILE_READING ? null : this.searches++;
    const search = new Search(
      framePlan(
        (within ?? plane).width * (within ?? plane).height,
        this.eyes.map(({ eye }) => eye),
        turn,
      ),
      true,
      within,
    );
    if (Math.min(plane.width, plane.height) >= MIN_SIDE) search.run(plane);
    const { outcomes } = search;
    const sightings = [
      ...outcomes.flatMap(({ reading }) => (reading ? { reading, frames: 1 } : [])),
      ...this.tracks.update(plane, outcomes),
    ].filter(({ reading: { mesh } }) => !within || contains(within, mesh.map.x0, mesh.map.y0));
    this.unread = unreadOutcomes(outcomes)
      .filter(({ eye }) => !sightings.some(({ reading }) => isWithin(reading, eye.map)))
      .map(toUnread);
    this.rememberEyes(outcomes);
    this.hasSymbol = search.reads > 0;
    const found = sightings.flatMap((sighting) => this.admit(sighting) ?? []);
    for (const [key, { turn }] of this.payloads)
      if (this.turn - turn >= Math.max(1, this.forgetAfter)) this.payloads.delete(key);
    this.turn++;
    return found;
  }

  /** Forgets all that it has seen. */
  reset(): void {
    [this.turn, this.searches, this.hasSymbol, this.size, this.unread] = [0, 0, false, '', []];
    this.payloads.clear();
  }

  private rememberEyes(outcomes: readonly Outcome[]): void {
    const { turn } = this;
    const now = outcomes
      .filter(
        ({ eye, reading, modes }) =>
          reading || modes.length > 0 || (eye.kind === 'rings' && eye.score >= MIN_REMEMBERED_SCORE),
      )
      .map(({ eye }) => ({ eye, turn }));
    const isNear = ({ map: a }: Eye, { map: b }: Eye): boolean =>
      Math.hypot(a.x0 - b.x0, a.y0 - b.y0) < 8 * a.moduleSize;
    const all = [...now, ...this.eyes.filter((old) => turn - old.turn < EYE_MEMORY)];
    this.eyes = all.filter(({ eye }, i) => all.findIndex((other) => isNear(eye, other.eye)) === i);
  }

  private admit({ reading, frames }: Sighting): Scanned | null {
    const decoded = toDecoded(reading, this.charset);
    const key = JSON.stringify([decodeLatin1(decoded.bytes), decoded.symbologyIdentifier, decoded.structuredAppend]);
    const before = this.payloads.get(key);
    const returned = before !== undefined || reading.errorsCorrected === 0 || reading.risk <= MAX_SINGLE_RISK;
    this.payloads.set(key, { turn: this.turn, returned });
    // A track returns one reading many times, so each result gets bytes of its own.
    return returned
      ? { ...decoded, bytes: decoded.bytes.slice(), frames, repeat: this.forgetAfter > 0 && before?.returned === true }
      : null;
  }
}
