import { ORIENTATION_MARKS } from '../../symbol/layout.js';
import { RUNE_MASK } from '../../symbol/mode-message.js';
import { ORIENTATIONS } from '../geometry/orientation.js';
import { CORE_RADIUS, CORE_SIDE, hardValue, MARK_COUNT, messageCost, mismatch, ringOf } from './ring.js';

export interface RuneReading {
  value: number;
  orientation: number;
  errors: number;
}

/** Modules of the eye that may be wrong in a rune, and of the ring around it that may be dark if it is to be repaired. */
const MAX_RUNE_EYE_ERRORS = 2;
const MAX_RUNE_SURROUND_DARK = 4;

/**
 * A rune has no data layers to confirm it, and 1 in 3 random rings is within Reed-Solomon's reach of one in some
 * orientation. So its eye must be clean, and its ring exact; or one module off, if nothing is printed around it.
 */
export function readRune(core: Float32Array): RuneReading | null {
  const ring = ringOf(true);
  let eyeErrors = 0;
  let surroundDark = 0;
  core.forEach((level, i) => {
    const radius = Math.max(Math.abs((i % CORE_SIDE) - CORE_RADIUS), Math.abs(Math.floor(i / CORE_SIDE) - CORE_RADIUS));
    if (radius < 5 && level > 0 !== (radius % 2 === 0)) eyeErrors++;
    if (radius === 6 && level > 0) surroundDark++;
  });
  if (eyeErrors > MAX_RUNE_EYE_ERRORS) return null;
  const allowed = surroundDark <= MAX_RUNE_SURROUND_DARK ? 1 : 0;
  const mask = RUNE_MASK * 0x11111;
  for (let orientation = 0; orientation < ORIENTATIONS; orientation++) {
    if (mismatch(core, ring.places[orientation], 0, MARK_COUNT, ORIENTATION_MARKS, true) > allowed) continue;
    const seen = (hardValue(core, ring, orientation) ^ mask) & 0xff;
    for (const value of [seen, ...[1, 2, 4, 8, 16, 32, 64, 128].map((bit) => seen ^ bit)]) {
      const errors = messageCost(core, ring, orientation, value, true, mask);
      if (errors <= allowed) return { value, orientation, errors };
    }
  }
  return null;
}
