import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import type { Plane } from '../pixels/plane.js';
import { type ModeReading, readModeExactly, readModeSoftly } from './message.js';
import { type RuneReading, readRune } from './rune.js';
import { BLURRED_EYE_LOOKS, HIDDEN_EYE_LOOKS, type Look, pixelLook, sampleByThreshold } from './samplers.js';

/** Between these values of `Eye.outerRings`, the symbol may be either compact or full-range. */
const MIN_FULL_RINGS = 0.3;
const MAX_COMPACT_RINGS = 0.7;

/** Whether the eye may be a full-range one (false), a compact one (true), or either. */
function kindsOf({ outerRings }: Eye): boolean[] {
  return outerRings >= MAX_COMPACT_RINGS ? [false] : outerRings <= MIN_FULL_RINGS ? [true] : [false, true];
}

export function hasCertainMode(plane: Plane, eye: Eye, budget: Budget): boolean {
  return [sampleByThreshold, pixelLook].some((look: Look) => {
    const core = look(plane, eye, budget);
    return core && kindsOf(eye).some((compact) => readModeExactly(core, compact));
  });
}

/** What the ring around an eye says: a rune, or the likeliest mode messages, of which there may be none. */
export interface RingReading {
  rune?: RuneReading;
  modes: ModeReading[];
}

export function readMode(plane: Plane, eye: Eye, ways: readonly Look[], guesses: number, budget: Budget): RingReading {
  const kinds = kindsOf(eye);
  const looks: Float32Array[] = [];
  for (const look of eye.kind === 'hidden' ? HIDDEN_EYE_LOOKS : eye.kind === 'blurred' ? BLURRED_EYE_LOOKS : ways) {
    const core = look(plane, eye, budget);
    if (!core) continue;
    for (const compact of kinds) {
      const reading = readModeExactly(core, compact);
      if (reading) return { modes: [reading] };
    }
    const rune = kinds.includes(true) && readRune(core);
    if (rune) return { rune, modes: [] };
    looks.push(core);
  }

  const readings = looks
    .flatMap((core) => kinds.flatMap((compact) => readModeSoftly(core, compact, guesses, budget)))
    .sort((a, b) => Number(b.certain) - Number(a.certain) || a.cost - b.cost);
  const same = (a: ModeReading, b: ModeReading): boolean =>
    a.orientation === b.orientation && a.mode.size === b.mode.size && a.mode.dataWords === b.mode.dataWords;
  const distinct = readings.filter((reading, i) => readings.findIndex((other) => same(other, reading)) === i);
  return { modes: distinct.slice(0, distinct[0]?.certain ? 1 : guesses) };
}
