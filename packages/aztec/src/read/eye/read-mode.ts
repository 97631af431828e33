import { markOffsets, modeOffsets, type Offset, ORIENTATION_MARKS, turn } from '../../symbol/layout.js';
import { type Mode, modeWords, RUNE_MASK, unpackMode } from '../../symbol/mode-message.js';
import type { Budget } from '../budget.js';

/** The core is read as 15×15 modules, each from -1 for surely light to 1 for surely dark. */
export const CORE_RADIUS = 7;
export const CORE_SIDE = 2 * CORE_RADIUS + 1;

/** 0 to 3 are quarter turns; 4 to 7 are the same after a mirroring. */
export const ORIENTATIONS = 8;

/** Where a module of the symbol lies in the eye's frame. */
export function orient([u, v]: Offset, orientation: number): Offset {
  return turn(orientation < 4 ? [u, v] : [v, u], orientation & 3);
}

/** One way to read the mode ring. */
export interface ModeReading {
  mode: Mode;
  orientation: number;
  /** The summed certainty of the modules that contradict it. */
  cost: number;
  /** No other message comes near. */
  certain: boolean;
  /** The cost of the same reading with another number of data words. */
  costWith(dataWords: number): number;
}

const MARK_COUNT = 12;
/** Any two messages differ in at least 6 of their words, so one with this few wrong bits has no rival. */
const MAX_CERTAIN_ERRORS = 1;
/** The best fit to a random ring costs about as much. */
const MAX_COST = { compact: 5, full: 7 };
/** Runners-up are kept if they cost at most this much more than the best. */
const RUNNER_UP_MARGIN = 1.5;

/** What is fixed for a compact or a full-range ring. */
interface Ring {
  compact: boolean;
  /** For each orientation, the index in the core of each mark and then each message bit. */
  places: Uint8Array[];
  dataCount: number;
  checkCount: number;
  /** The code is linear, so a message's check words are the XOR of these, for each data word's place and value. */
  checks: Int32Array;
}

const rings: Ring[] = [];

function ringOf(compact: boolean): Ring {
  const dataCount = compact ? 2 : 4;
  rings[Number(compact)] ??= {
    compact,
    places: Array.from({ length: ORIENTATIONS }, (_, orientation) => {
      const [[ux, uy], [vx, vy]] = [orient([1, 0], orientation), orient([0, 1], orientation)];
      return Uint8Array.from(
        [...markOffsets(compact), ...modeOffsets(compact)],
        ([u, v]) => (CORE_RADIUS + u * uy + v * vy) * CORE_SIDE + CORE_RADIUS + u * ux + v * vx,
      );
    }),
    dataCount,
    checkCount: compact ? 5 : 6,
    checks: Int32Array.from({ length: 16 * dataCount }, (_, i) =>
      modeWords(compact, (i & 15) << (4 * (i >> 4)))
        .slice(dataCount)
        .reduce((packed, word) => (packed << 4) | word),
    ),
  };
  return rings[Number(compact)];
}

function checksOf({ checks, dataCount }: Ring, value: number): number {
  let packed = 0;
  for (let i = 0; i < dataCount; i++) packed ^= checks[16 * i + ((value >> (4 * i)) & 15)];
  return packed;
}

/** The summed certainty, or with `hard` the number, of the `count` modules from `first` on that differ from `bits`. */
function mismatch(
  core: Float32Array,
  places: Uint8Array,
  first: number,
  count: number,
  bits: number,
  hard: boolean,
): number {
  let cost = 0;
  for (let i = 0; i < count; i++) {
    const level = core[places[first + i]];
    if (level > 0 !== (((bits >> (count - 1 - i)) & 1) === 1)) cost += hard ? 1 : Math.min(1, Math.abs(level));
  }
  return cost;
}

function messageCost(
  core: Float32Array,
  ring: Ring,
  orientation: number,
  value: number,
  hard: boolean,
  mask = 0,
): number {
  const places = ring.places[orientation];
  const dataBits = 4 * ring.dataCount;
  return (
    mismatch(core, places, 0, MARK_COUNT, ORIENTATION_MARKS, hard) +
    mismatch(core, places, MARK_COUNT, dataBits, value ^ mask, hard) +
    mismatch(core, places, MARK_COUNT + dataBits, 4 * ring.checkCount, checksOf(ring, value) ^ mask, hard)
  );
}

function toReading(core: Float32Array, ring: Ring, orientation: number, value: number, mode: Mode): ModeReading {
  return {
    mode,
    orientation,
    cost: messageCost(core, ring, orientation, value, false),
    certain: messageCost(core, ring, orientation, value, true) <= MAX_CERTAIN_ERRORS,
    costWith: (dataWords) => messageCost(core, ring, orientation, value + dataWords - mode.dataWords, false),
  };
}

function hardValue(core: Float32Array, ring: Ring, orientation: number): number {
  let value = 0;
  for (let i = 0; i < 4 * ring.dataCount; i++)
    value = 2 * value + Number(core[ring.places[orientation][MARK_COUNT + i]] > 0);
  return value;
}

/** The reading of a ring that has next to no wrong module, or null. */
export function readModeExactly(core: Float32Array, compact: boolean): ModeReading | null {
  const ring = ringOf(compact);
  for (let orientation = 0; orientation < ORIENTATIONS; orientation++) {
    if (mismatch(core, ring.places[orientation], 0, MARK_COUNT, ORIENTATION_MARKS, true) > MAX_CERTAIN_ERRORS) continue;
    const value = hardValue(core, ring, orientation);
    const mode = unpackMode(compact, value);
    const reading = mode && toReading(core, ring, orientation, value, mode);
    if (reading?.certain) return reading;
  }
  return null;
}

/** The cost of each value of each word of the message, the last check word first. */
const wordCosts = /* @__PURE__ */ new Float32Array(16 * 10);

/** The `limit` valid messages, in any orientation, that contradict the grey levels least. */
export function readModeSoftly(core: Float32Array, compact: boolean, limit: number, budget: Budget): ModeReading[] {
  const ring = ringOf(compact);
  const { dataCount, checkCount, checks } = ring;
  const best: ModeReading[] = [];
  // A faint ring contradicts nothing strongly, so the bound shrinks with its certainty.
  const certainty =
    ring.places[0].reduce((sum, place) => sum + Math.min(1, Math.abs(core[place])), 0) / ring.places[0].length;
  let bound = (compact ? MAX_COST.compact : MAX_COST.full) * certainty;
  let steps = 0;

  const extend = (orientation: number, word: number, value: number, check: number, cost: number): void => {
    for (let nibble = 0; nibble < 16; nibble++) {
      let total = cost + wordCosts[16 * (checkCount + word) + nibble];
      if (total >= bound) continue;
      const packed = check ^ checks[16 * word + nibble];
      steps++;
      if (word > 0) {
        extend(orientation, word - 1, 16 * value + nibble, packed, total);
        continue;
      }
      for (let i = 0; i < checkCount; i++) total += wordCosts[16 * i + ((packed >> (4 * i)) & 15)];
      const mode = total < bound && unpackMode(compact, 16 * value + nibble);
      if (!mode) continue;
      best.push(toReading(core, ring, orientation, 16 * value + nibble, mode));
      best.sort((a, b) => a.cost - b.cost).splice(limit);
      bound = Math.min(bound, best[0].cost + RUNNER_UP_MARGIN, best[limit - 1]?.cost ?? bound);
    }
  };

  const byMarks = ring.places
    .map((places, orientation) => ({
      places,
      orientation,
      cost: mismatch(core, places, 0, MARK_COUNT, ORIENTATION_MARKS, false),
    }))
    .sort((a, b) => a.cost - b.cost);
  // A ring with half its marks plainly wrong is no symbol's.
  for (const { places, orientation, cost } of byMarks.filter((marks) => marks.cost < 4)) {
    if (cost >= bound) break;
    const words = dataCount + checkCount;
    for (let i = 0; i < 16 * words; i++) {
      wordCosts[i] = mismatch(core, places, MARK_COUNT + 4 * (words - 1 - (i >> 4)), 4, i & 15, false);
    }
    extend(orientation, dataCount - 1, 0, 0, cost);
    steps += 200;
  }
  budget.spend(2 * steps);
  return best.filter(({ cost }) => cost <= best[0].cost + RUNNER_UP_MARGIN);
}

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
