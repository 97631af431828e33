import type { Plan } from '../effort.js';
import { type Eye, GOOD_SCORE } from '../eye/fit-eye.js';
import type { Attempt } from '../grid/attempt.js';
import type { ModeReading } from '../mode/message.js';
import { readMode } from '../mode/read-mode.js';
import type { Plane } from '../pixels/plane.js';
import type { Budget } from './budget.js';
import { exactCorners, roughCorners } from './corners.js';
import type { Outcome, Reading } from './outcome.js';
import { readGrid, runeReading } from './reading.js';

/** An eye with a guessed mode message gets every attempt only from this score on. */
const MIN_PROMISING_SCORE = 0.68;

/** A mode message makes it sure that there is a symbol with this much support: around a clear eye, and around any. */
const MIN_SUPPORT = { compact: [20, 30], full: [26, 36] };

function isSure(eye: Eye, reading: ModeReading | undefined): boolean {
  if (!reading) return false;
  const isClear = eye.score >= GOOD_SCORE && !eye.hidden && !eye.blurred;
  return (
    reading.certain || reading.support >= MIN_SUPPORT[reading.mode.size.compact ? 'compact' : 'full'][isClear ? 0 : 1]
  );
}

function withCorners(source: Plane, reading: Reading): Reading {
  const corners = reading.sharp ? exactCorners(source, reading, reading.symbol.getMatrix()) : roughCorners(reading);
  return { ...reading, corners };
}

function tryAttempt(
  source: Plane,
  outcome: Outcome,
  mode: ModeReading,
  attempt: Attempt,
  budget: Budget,
): Reading | null {
  const { eye } = outcome;
  const { size } = mode.mode;
  for (const judged of attempt.judge({ source, eye, size, certain: mode.certain, budget })) {
    const { mesh } = judged;
    if (!outcome.placement || (mesh.offsets && !outcome.placement.mesh.offsets))
      outcome.placement = { mesh, orientation: mode.orientation, side: size.side };
    const reading = readGrid(judged, mode, budget);
    if (reading) return reading;
  }
  return null;
}

/**
 * Reads the symbol around an eye, trying the cheap ways first.
 * @param source The image at full resolution.
 * @param eyePlane The plane that the eye was fitted in.
 */
export function readSymbol(source: Plane, eyePlane: Plane, eye: Eye, plan: Plan, budget: Budget): Outcome {
  const ring = readMode(eyePlane, eye, plan.looks, plan.modeGuesses, budget);
  if (ring.kind === 'rune') {
    const reading = runeReading(eye, ring.rune);
    return { eye, certain: true, sure: true, placement: reading, reading: withCorners(source, reading) };
  }
  const { modes } = ring;
  const outcome: Outcome = {
    eye,
    certain: modes[0]?.certain ?? false,
    sure: isSure(eye, modes[0]),
    placement: null,
    reading: null,
  };
  // A guessed mode message around a poor eye is a long shot, and a runner-up a longer one.
  const attempts = eye.blurred
    ? plan.blurAttempts
    : outcome.certain || eye.score >= MIN_PROMISING_SCORE
      ? plan.attempts
      : plan.longShots;
  let best: Reading | null = null;
  for (const attempt of attempts) {
    if (best && best.unusedCorrection >= attempt.improvesBelow) break;
    for (const mode of attempt.cheap ? modes : modes.slice(0, 1)) {
      const reading: Reading | null = budget.exhausted ? null : tryAttempt(source, outcome, mode, attempt, budget);
      if (!reading) continue;
      if (!best || reading.errorsCorrected < best.errorsCorrected) best = reading;
      break;
    }
  }
  return best ? { ...outcome, placement: best, reading: withCorners(source, best) } : outcome;
}
