import type { Plan } from '../effort.js';
import type { Eye } from '../eye/fit-eye.js';
import type { Attempt } from '../grid/attempt.js';
import type { ModeReading } from '../mode/message.js';
import { readMode } from '../mode/read-mode.js';
import type { Plane } from '../pixels/plane.js';
import type { Budget } from './budget.js';
import type { Outcome, Reading } from './outcome.js';
import { readGrid, runeReading } from './reading.js';

/** An eye with a guessed mode message gets every attempt only from this score on. */
const MIN_PROMISING_SCORE = 0.68;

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
    const reading = readGrid(judged, eye, mode, budget);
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
  const ring = readMode(eyePlane, eye, plan.modeGuesses, budget);
  if (ring.kind === 'rune') {
    const reading = runeReading(eye, ring.rune);
    return { eye, certain: true, placement: reading, reading };
  }
  const { modes } = ring;
  const outcome: Outcome = { eye, certain: modes[0]?.certain ?? false, placement: null, reading: null };
  // A guessed mode message around a poor eye is a long shot, and a runner-up a longer one.
  const attempts = outcome.certain || eye.score >= MIN_PROMISING_SCORE ? plan.attempts : plan.longShots;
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
  return best ? { ...outcome, placement: best, reading: best } : outcome;
}
