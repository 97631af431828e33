import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import { GOOD_SCORE } from '../eye/fit-eye.js';
import type { Attempt } from '../grid/attempt.js';
import type { ModeReading } from '../mode/message.js';
import { readMode } from '../mode/read-mode.js';
import { ALL_LOOKS, QUICK_LOOKS } from '../mode/samplers.js';
import type { Plane } from '../pixels/plane.js';
import { exactCorners, roughCorners } from './corners.js';
import type { Detection, Reading } from './detection.js';
import type { Plan } from './effort.js';
import { readGrid, runeReading } from './reading.js';

/** An eye with a guessed mode message gets every attempt only from this score on. */
const MIN_PROMISING_SCORE = 0.68;
/** Rings that are this clear, and yet not surely a symbol's, are mostly a bare bull's-eye. The looks at them count double. */
const FLAWLESS_SCORE = 0.98;

/** A mode message makes it sure that there is a symbol with this much support: around a clear eye, and around any. */
const MIN_SUPPORT = { compact: [20, 30], full: [26, 36] };

function isSure(eye: Eye, reading: ModeReading | undefined): boolean {
  if (!reading) return false;
  const isClear = eye.score >= GOOD_SCORE && eye.kind === 'rings';
  return (
    reading.certain || reading.support >= MIN_SUPPORT[reading.mode.size.compact ? 'compact' : 'full'][isClear ? 0 : 1]
  );
}

function keepReading(detection: Detection, reading: Reading): void {
  reading.corners = reading.sharp
    ? exactCorners(detection.source, reading, reading.symbol.getMatrix())
    : roughCorners(reading);
  detection.placement = detection.reading = reading;
}

function tryAttempt(detection: Detection, mode: ModeReading, attempt: Attempt, budget: Budget): Reading | null {
  const { source, eye } = detection;
  const { size } = mode.mode;
  for (const judged of attempt.judge({ source, eye, size, certain: mode.certain, budget })) {
    const { mesh, blur } = judged;
    if (!detection.placement || (mesh.offsets && !detection.placement.mesh.offsets))
      detection.placement = { mesh, orientation: mode.orientation, side: size.side, blur };
    const reading = readGrid(judged, mode, budget);
    if (reading) return reading;
  }
  return null;
}

function attemptsFor({ eye, sure }: Detection, plan: Plan): readonly Attempt[] {
  if (eye.kind === 'blurred') return plan.blurAttempts;
  return sure || eye.score >= MIN_PROMISING_SCORE ? plan.attempts : plan.longShots;
}

/** Gives a detection the attempts of a plan that it has not had, the cheap ones first, until one reads it. */
export function readModules(detection: Detection, plan: Plan, budget: Budget): void {
  const { modes, tried } = detection;
  let best: Reading | null = null;
  for (const attempt of attemptsFor(detection, plan)) {
    if (budget.exhausted || (best && best.unusedCorrection >= attempt.improvesBelow)) break;
    if (tried.has(attempt)) continue;
    for (const mode of attempt.cheap ? modes : modes.slice(0, 1)) {
      const reading: Reading | null = tryAttempt(detection, mode, attempt, budget);
      if (!reading) continue;
      if (!best || reading.errorsCorrected < best.errorsCorrected) best = reading;
      break;
    }
    if (!budget.exhausted) tried.add(attempt);
  }
  if (best) keepReading(detection, best);
}

/**
 * Reads the symbol around an eye.
 * @param source The image at full resolution.
 * @param eyePlane The plane that the eye was fitted in.
 */
export function readEye(source: Plane, eyePlane: Plane, eye: Eye, plan: Plan, budget: Budget): Detection {
  const { guesses, minSupport, allLooksFrom } = plan.modes;
  const before = budget.left;
  const ring = readMode(eyePlane, eye, eye.score >= allLooksFrom ? ALL_LOOKS : QUICK_LOOKS, guesses, budget);
  const modes = ring.modes.filter(({ support, certain }) => certain || support >= minSupport);
  const detection: Detection = {
    eye,
    source,
    modes,
    sure: isSure(eye, modes[0]),
    tried: new Set(),
    placement: null,
    reading: null,
  };
  if (eye.score >= FLAWLESS_SCORE && !detection.sure) budget.spend(before - budget.left);
  if (ring.rune) keepReading(detection, runeReading(eye, ring.rune));
  else readModules(detection, plan, budget);
  return detection;
}
