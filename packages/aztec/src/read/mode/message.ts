import { ORIENTATION_MARKS } from '../../symbol/layout.js';
import { type Mode, unpackMode } from '../../symbol/mode-message.js';
import type { Budget } from '../common/budget.js';
import { ORIENTATIONS } from '../geometry/orientation.js';
import { checksOf, hardValue, MARK_COUNT, messageCost, mismatch, type Ring, ringOf } from './ring.js';

/** One way to read the mode ring. */
export interface ModeReading {
  mode: Mode;
  orientation: number;
  /** The summed certainty of the modules that contradict it. */
  cost: number;
  /** The summed certainty of the modules that agree with it, less several times its cost. */
  support: number;
  /** No other message comes near. */
  certain: boolean;
  /** The cost of the same reading with another number of data words. */
  costWith(dataWords: number): number;
}

/** Any two messages differ in at least 6 of their words, so one with this few wrong bits has no rival. */
const MAX_CERTAIN_ERRORS = 1;
/** The best fit to a random ring costs about as much. */
const MAX_COST = { compact: 5, full: 7 };
/** Runners-up are kept if they cost at most this much more than the best. */
const RUNNER_UP_MARGIN = 1.5;
/** One wrong module can be any of about 2^5, so it undoes the evidence of that many right ones. */
const COST_PRICE = 5;

/** The summed certainty of the ring's modules. */
function certaintyOf(core: Float32Array, { places: [places] }: Ring): number {
  let sum = 0;
  for (let i = 0; i < places.length; i++) sum += Math.min(1, Math.abs(core[places[i]]));
  return sum;
}

function toReading(core: Float32Array, ring: Ring, orientation: number, value: number, mode: Mode): ModeReading {
  const cost = messageCost(core, ring, orientation, value, false);
  return {
    mode,
    orientation,
    cost,
    support: certaintyOf(core, ring) - (1 + COST_PRICE) * cost,
    certain: messageCost(core, ring, orientation, value, true) <= MAX_CERTAIN_ERRORS,
    costWith: (dataWords) => messageCost(core, ring, orientation, value + dataWords - mode.dataWords, false),
  };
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
  const { dataCount, checkCount } = ring;
  const best: ModeReading[] = [];
  // A faint ring contradicts nothing strongly, so the bound shrinks with its certainty.
  const certainty = certaintyOf(core, ring) / ring.places[0].length;
  let bound = (compact ? MAX_COST.compact : MAX_COST.full) * certainty;
  let steps = 0;

  const extend = (orientation: number, word: number, value: number, check: number, cost: number): void => {
    for (let nibble = 0; nibble < 16; nibble++) {
      let total = cost + wordCosts[16 * (checkCount + word) + nibble];
      if (total >= bound) continue;
      const packed = check ^ checksOf(ring, nibble << (4 * word));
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
