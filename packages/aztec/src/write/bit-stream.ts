import {
  BINARY_SHIFT,
  DIGIT,
  DIGIT_ZERO_CODE,
  LOWER,
  MAX_LONG_RUN,
  MAX_SHORT_RUN,
  MIXED,
  MODE_COUNT,
  PUNCT,
  SEQUENCE_MARK,
  SEQUENCE_MARK_BITS,
  UPPER,
} from '../symbol/character-modes.js';
import { MAX_LENGTH } from './length.js';
import { codeTables, FIRST_ECI_UNIT, FNC1_UNIT, IMPOSSIBLE, pairUnit } from './units.js';

/** Bits packed most significant first, followed by at least 12 ones: the padding of a last codeword. */
export interface BitStream {
  /** Scratch space, which the next stream overwrites. */
  cells: Int32Array;
  length: number;
}

const SHORT_HEADER_BITS = 10;
const LONG_HEADER_BITS = 21;
const PADDING_BITS = 12;
/** The longest message, with room for its FNC1 and ECI and for position 0. */
const STATES = (MAX_LENGTH + 3) * MODE_COUNT;

// Indexed by `position * MODE_COUNT + mode`, and kept between calls so that a call allocates nothing.
/** The fewest bits that write everything before the position and end in the mode, times 8, plus the mode before the latches. */
const best = /* @__PURE__ */ new Int32Array(STATES);
/** The last step into the mode: 1 unit, a pair (2), or minus the length of a binary run. */
const steps = /* @__PURE__ */ new Int16Array(STATES);
/** No unit but the one ECI takes 32 bits, even with its latches. */
const cells = /* @__PURE__ */ new Int32Array(STATES);
const arrivals = /* @__PURE__ */ new Int32Array(MODE_COUNT);
/** For Upper, Lower and Mixed: where the cheapest open short run starts, and the cheapest long one. */
const runStarts = /* @__PURE__ */ new Int32Array(6);

/**
 * The shortest bit stream for `units`, by a dynamic programme over position and mode.
 * Binary runs would make that quadratic, but a run's cost per byte is fixed, so only its cheapest start matters.
 */
export function shortestBitStream(units: Uint8Array | Uint16Array, inSequence: boolean, eci = 0): BitStream {
  const count = units.length;
  search(units, inSequence ? SEQUENCE_MARK_BITS : 0);
  const end = count * MODE_COUNT;
  let mode = UPPER;
  for (let other = 1; other < MODE_COUNT; other++) if (best[end + other] < best[end + mode]) mode = other;
  const length = best[end + mode] >> 3;
  for (let cell = (length >> 5) + 2; cell >= 0; cell--) cells[cell] = 0;
  if (inSequence) put(SEQUENCE_MARK_BITS, SEQUENCE_MARK, SEQUENCE_MARK_BITS);
  emit(units, mode, length, eci);
  put(length + PADDING_BITS, (1 << PADDING_BITS) - 1, PADDING_BITS);
  return { cells, length };
}

function search(units: Uint8Array | Uint16Array, startBits: number): void {
  const { lengths } = codeTables().units;
  // A short loop is quicker than a call of `fill`.
  for (let mode = 0; mode < MODE_COUNT; mode++) arrivals[mode] = mode === UPPER ? startBits : IMPOSSIBLE;
  for (let run = 0; run < runStarts.length; run++) runStarts[run] = 0;
  latch(0);
  for (let position = 1, previous = 0; position <= units.length; position++) {
    const unit = units[position - 1];
    const pair = pairUnit(previous, unit);
    const here = position * MODE_COUNT;
    previous = unit;
    if (unit >= FNC1_UNIT) runStarts.fill(position);
    for (let mode = 0; mode < MODE_COUNT; mode++) {
      const before = best[here - MODE_COUNT + mode] >> 3;
      let cost = before + lengths[unit * MODE_COUNT + mode];
      let step = 1;
      if (pair !== 0) {
        const paired = (best[here - 2 * MODE_COUNT + mode] >> 3) + lengths[pair * MODE_COUNT + mode];
        if (paired < cost) {
          cost = paired;
          step = 2;
        }
      }
      if (mode <= MIXED && unit < FNC1_UNIT) {
        const short = runCost(2 * mode, position, before, MAX_SHORT_RUN) + SHORT_HEADER_BITS;
        const long = runCost(2 * mode + 1, position, before, MAX_LONG_RUN) + LONG_HEADER_BITS;
        // Up to 31 bytes the short form is always cheaper, so a long run is never chosen with a length it cannot state.
        if (short < cost || long < cost) {
          cost = Math.min(short, long);
          step = runStarts[short <= long ? 2 * mode : 2 * mode + 1] - position;
        }
      }
      arrivals[mode] = cost;
      steps[here + mode] = step;
    }
    latch(here);
  }
}

/** The least cost, without its header, of a binary run of at most `limit` bytes that ends at `end`. */
function runCost(run: number, end: number, costBeforeLast: number, limit: number): number {
  const mode = run >> 1;
  const start = runStarts[run];
  // Ties go to the latest start. So each rescan finds a dearer start than the last, which bounds them to a few per window.
  const rescan = end - start > limit;
  let least = rescan ? IMPOSSIBLE : (best[start * MODE_COUNT + mode] >> 3) + 8 * (end - start);
  for (let from = start + 1; rescan && from < end - 1; from++) {
    const cost = (best[from * MODE_COUNT + mode] >> 3) + 8 * (end - from);
    if (cost > least) continue;
    least = cost;
    runStarts[run] = from;
  }
  if (costBeforeLast + 8 > least) return least;
  runStarts[run] = end - 1;
  return costBeforeLast + 8;
}

/** Stores the cheapest way into each mode from `arrivals`. The lengths are those of the latch table, times 8. */
function latch(here: number): void {
  const upper = (arrivals[UPPER] << 3) | UPPER;
  const lower = (arrivals[LOWER] << 3) | LOWER;
  const mixed = (arrivals[MIXED] << 3) | MIXED;
  const punct = (arrivals[PUNCT] << 3) | PUNCT;
  const digit = (arrivals[DIGIT] << 3) | DIGIT;
  const toUpper = Math.min(upper, mixed + 40, punct + 40, digit + 32, lower + 72);
  const toMixed = Math.min(mixed, toUpper + 40, lower + 40);
  best[here + UPPER] = toUpper;
  best[here + LOWER] = Math.min(lower, toUpper + 40, mixed + 40);
  best[here + MIXED] = toMixed;
  best[here + PUNCT] = Math.min(punct, toMixed + 40);
  best[here + DIGIT] = Math.min(digit, toUpper + 40, lower + 40);
}

/** Follows the steps back from the end, writing each where its cost says it lies. */
function emit(units: Uint8Array | Uint16Array, lastMode: number, length: number, eci: number): void {
  const { units: codes, latches } = codeTables();
  for (let position = units.length, mode = lastMode, end = length; ; ) {
    const from = best[position * MODE_COUNT + mode] & 7;
    end = put(end, latches.values[from * MODE_COUNT + mode], latches.lengths[from * MODE_COUNT + mode]);
    if (position === 0) return;
    mode = from;
    const step = steps[position * MODE_COUNT + mode];
    if (step > 0) {
      const unit = step === 2 ? pairUnit(units[position - 2], units[position - 1]) : units[position - 1];
      const digits = unit < FIRST_ECI_UNIT ? 0 : unit - FIRST_ECI_UNIT + 1;
      for (let i = 0; i < digits; i++) end = put(end, DIGIT_ZERO_CODE + (Math.floor(eci / 10 ** i) % 10), 4);
      end = put(end, codes.values[unit * MODE_COUNT + mode], codes.lengths[unit * MODE_COUNT + mode] - 4 * digits);
      position -= step;
    } else {
      for (let left = -step; left > 0; left--) end = put(end, units[--position], 8);
      if (-step <= MAX_SHORT_RUN) end = put(end, (BINARY_SHIFT << 5) | -step, SHORT_HEADER_BITS);
      else end = put(end, (BINARY_SHIFT << 16) | (-step - MAX_SHORT_RUN), LONG_HEADER_BITS);
    }
  }
}

/** Writes `length` bits so that they stop at bit `end`, and returns where they start. */
function put(end: number, value: number, length: number): number {
  const start = end - length;
  const aligned = value << (32 - length);
  cells[start >> 5] |= aligned >>> start;
  cells[(start >> 5) + 1] |= (aligned << 1) << (31 - (start & 31));
  return start;
}
