import type { SymbolSize } from '../../symbol/sizes.js';
import type { Budget } from '../common/budget.js';
import { type Eye, GOOD_SCORE } from '../common/eye.js';
import type { Attempt } from '../grid/attempt.js';
import type { ModeReading } from '../mode/message.js';
import { readMode } from '../mode/read-mode.js';
import type { Plane } from '../pixels/plane.js';
import { ATTEMPTS } from './attempts.js';
import { exactCorners, roughCorners } from './corners.js';
import type { Detection, Reading } from './detection.js';
import { type Limits, workForEye, workForSymbol } from './effort.js';
import { readGrid, runeReading } from './reading.js';

/** A mode message makes it sure that there is a symbol with this much support: around a clear eye, and around any. */
const SURE_SUPPORT = { compact: { clear: 20, any: 30 }, full: { clear: 26, any: 36 } };

/** A new fit of an eye differs from an old one if their scores differ by the first of these, and is better by the second. */
const FIT_CHANGE = { different: 0.001, better: 0.02 };

/**
 * Whether a new fit of an eye is worth reading after the earlier ones. A better fit always is. A symbol at the edge of
 * what can be read may yield to any other fit, so it gets those until a third of its work is spent.
 */
export function isWorthTrying({ score, kind }: Eye, earlier: Detection[], { symbolWork, retries }: Limits): boolean {
  // Each kind of fit has work of its own. But a hidden eye where a sure one has failed is only a second try at that symbol.
  const tries = earlier.filter(({ eye, sure }) => eye.kind === kind || (kind === 'hidden' && sure && !retries));
  if (tries.every(({ eye }) => score >= eye.score + FIT_CHANGE.better)) return true;
  const isDifferent = tries.every(({ eye, sure }) => sure && Math.abs(score - eye.score) > FIT_CHANGE.different);
  return isDifferent && tries.reduce((sum, { work }) => sum + work, 0) < symbolWork / 3;
}

/** By how much a mode message has more support than it takes to be sure of the symbol. */
function marginOf(eye: Eye, { certain, support, mode }: ModeReading): number {
  const isClear = eye.score >= GOOD_SCORE && eye.kind === 'rings';
  return certain ? Infinity : support - SURE_SUPPORT[mode.size.compact ? 'compact' : 'full'][isClear ? 'clear' : 'any'];
}

function keepReading(detection: Detection, reading: Reading): void {
  reading.corners = reading.blur
    ? roughCorners(reading)
    : exactCorners(detection.source, reading, reading.symbol.getMatrix());
  detection.placement = detection.reading = reading;
}

/** Samples the modules for one size of symbol, and tries the mode messages of that size on each sampling. */
function readSize(detection: Detection, size: SymbolSize, attempt: Attempt, budget: Budget): Reading | null {
  const { source, eye } = detection;
  const modes = detection.modes.filter(({ mode }) => mode.size === size);
  let best: Reading | null = null;
  for (const sampling of attempt({ source, eye, size, budget })) {
    const { mesh, blur, graded } = sampling;
    if (size === detection.modes[0].mode.size && !detection.placement?.mesh.offsets)
      detection.placement = { mesh, orientation: modes[0].orientation, side: size.side, blur };
    let reading: Reading | null = null;
    for (const mode of modes) reading ??= readGrid(sampling, mode, budget);
    if (reading && !(best && best.errorsCorrected <= reading.errorsCorrected)) best = reading;
    // The repairs of a quick sampling may be owed to its mesh, so the next one gets its turn.
    if (best && (graded || best.errorsCorrected === 0)) break;
  }
  return best;
}

/**
 * Reads the core around an eye: its mode message, or the whole of a rune.
 * @param source The image at full resolution.
 * @param eyePlane The copy that the eye was fitted in.
 * @param payer Is charged with the work.
 */
export function readCore(source: Plane, eyePlane: Plane, eye: Eye, limits: Limits, payer: Budget): Detection {
  const { rune, modes } = readMode(
    eyePlane.scale < 1 ? source : eyePlane,
    eye,
    payer.share(workForEye(limits, eye.score)),
  );
  const sure = modes.length > 0 && marginOf(eye, modes[0]) >= 0;
  const detection: Detection = { eye, source, modes, sure, placement: null, reading: null, work: 0 };
  if (rune) keepReading(detection, runeReading(eye, rune));
  return detection;
}

function tryAttempts(detection: Detection, budget: Budget): Reading | null {
  for (const attempt of budget.afford(ATTEMPTS)) {
    for (const size of new Set(detection.modes.map(({ mode }) => mode.size))) {
      const reading = readSize(detection, size, attempt, budget);
      if (reading || budget.exhausted) return reading;
    }
  }
  return null;
}

/** Tries the attempts in turn on a detection that has a mode message, until one reads it or its work is spent. */
export function readModules(detection: Detection, limits: Limits, payer: Budget): void {
  const { eye, modes } = detection;
  if (modes.length === 0) return;
  const before = payer.left;
  const reading = tryAttempts(detection, payer.share(workForSymbol(limits, marginOf(eye, modes[0]))));
  detection.work = before - payer.left;
  if (reading) keepReading(detection, reading);
}
