import { decodeLatin1 } from '@aztec-code/core/internal';
import { type Box, contains } from '../common/box.js';
import type { Decoded } from '../common/decoded.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection, Reading } from '../search/detection.js';
import { isWithin } from '../search/unread.js';
import { Fingerprint } from './fingerprint.js';

/** How long a payload may be out of view before it is forgotten. */
export interface Timeout {
  frames: number;
  milliseconds: number;
}

interface Entry {
  bytes: string;
  /** The frame and the time at which it was last in view. */
  frame: number;
  time: number;
  isAdmitted: boolean;
  fingerprint?: Fingerprint;
}

/** Video gives many chances at a wrong repair, so one with more risk than this must come out the same in two frames. */
const MAX_SINGLE_RISK = -32;
/** So many symbols that are no longer read are looked for, each for so many frames after it was last seen. */
const MAX_FINGERPRINTS = 4;
const FINGERPRINT_FRAMES = 60;

/** The payloads that are in view, or were a short while ago. */
export class Payloads {
  private readonly entries = new Map<string, Entry>();
  private frame = 0;
  private time = 0;

  /** Starts a frame, so many milliseconds after the last. */
  advance(elapsed: number, { frames, milliseconds }: Timeout): void {
    this.frame++;
    this.time += elapsed;
    for (const [key, entry] of this.entries) {
      const missed = this.frame - entry.frame - 1;
      if (missed < frames && this.time - entry.time < milliseconds) continue;
      // The last frame's read may still confirm this one's.
      if (missed > 0) this.entries.delete(key);
      else entry.isAdmitted = false;
    }
  }

  /** Notes a read. Returns whether it is a repeat, or null if it may not be returned yet. */
  admit({ bytes, symbologyIdentifier, structuredAppend }: Decoded, reading: Reading): boolean | null {
    const text = decodeLatin1(bytes);
    const key = JSON.stringify([text, symbologyIdentifier, structuredAppend]);
    const before = this.entries.get(key);
    const isAdmitted = before !== undefined || reading.errorsCorrected === 0 || reading.risk <= MAX_SINGLE_RISK;
    this.entries.set(key, {
      bytes: text,
      frame: this.frame,
      time: this.time,
      isAdmitted,
      fingerprint: new Fingerprint(reading),
    });
    return isAdmitted ? before?.isAdmitted === true : null;
  }

  /** Keeps in view the payloads that were not read in this frame, but are still seen where they were. */
  follow(plane: Plane, within: Box | undefined, read: readonly Reading[], unread: readonly Detection[]): void {
    const missing = [...this.entries.values()].filter(({ frame, fingerprint }) => fingerprint && frame < this.frame);
    for (const [rank, entry] of missing.sort((a, b) => b.frame - a.frame).entries()) {
      const fingerprint = entry.fingerprint as Fingerprint;
      const { x: x0, y: y0 } = fingerprint.place;
      const isReplaced = read.some((reading) => isWithin(reading, { x0, y0 }));
      if (isReplaced || rank >= MAX_FINGERPRINTS || this.frame - entry.frame > FINGERPRINT_FRAMES)
        entry.fingerprint = undefined;
      else if (
        fingerprint.isSeenIn(plane, unread) &&
        (!within || contains(within, fingerprint.place.x, fingerprint.place.y))
      )
        [entry.frame, entry.time] = [this.frame, this.time];
    }
  }

  /** The next read of these bytes, or of any, is no repeat. */
  forget(bytes?: Uint8Array): void {
    const text = bytes && decodeLatin1(bytes);
    for (const entry of this.entries.values()) if (text === undefined || entry.bytes === text) entry.isAdmitted = false;
  }
}
