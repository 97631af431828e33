import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import type { Plane } from '../pixels/plane.js';
import { type ModeReading, readModeExactly, readModeSoftly } from './message.js';
import { type RuneReading, readRune } from './rune.js';
import { sampleCores } from './samplers.js';

/** Between these values of `Eye.outerRings`, the symbol may be either compact or full-range. */
const MIN_FULL_RINGS = 0.3;
const MAX_COMPACT_RINGS = 0.7;
/** So many readings of a damaged mode message are kept, each with at least this support. */
const GUESSES = 3;
const MIN_SUPPORT = 10;

/** Whether the eye may be a full-range one (false), a compact one (true), or either. */
function kindsOf({ outerRings }: Eye): boolean[] {
  return outerRings >= MAX_COMPACT_RINGS ? [false] : outerRings <= MIN_FULL_RINGS ? [true] : [false, true];
}

/** What the ring around an eye says: a rune, or the likeliest mode messages, of which there may be none. */
export interface RingReading {
  rune?: RuneReading;
  modes: ModeReading[];
}

function isSameMode(a: ModeReading, b: ModeReading): boolean {
  return a.orientation === b.orientation && a.mode.size === b.mode.size && a.mode.dataWords === b.mode.dataWords;
}

/** Reads the ring around an eye. With no work to spend, it reads only a ring that has next to no wrong module. */
export function readMode(plane: Plane, eye: Eye, budget: Budget): RingReading {
  const kinds = kindsOf(eye);
  const mayGuess = !budget.exhausted;
  const cores: Float32Array[] = [];
  for (const core of sampleCores(plane, eye, budget)) {
    for (const compact of [true, false]) {
      const reading = readModeExactly(core, compact);
      if (reading) return { modes: [reading] };
    }
    const rune = readRune(core);
    if (rune) return { rune, modes: [] };
    if (mayGuess) cores.push(core);
  }

  const readings = cores
    .flatMap((core) => kinds.flatMap((compact) => readModeSoftly(core, compact, GUESSES, budget)))
    .sort((a, b) => Number(b.certain) - Number(a.certain) || a.cost - b.cost);
  const distinct = readings.filter((reading, i) => readings.findIndex((other) => isSameMode(other, reading)) === i);
  const modes = distinct.slice(0, distinct[0]?.certain ? 1 : GUESSES);
  return { modes: modes.filter(({ support, certain }) => certain || support >= MIN_SUPPORT) };
}
