import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import { growMesh } from '../grid/grow-mesh.js';
import { sampleModules } from '../grid/modules.js';
import type { Plane } from '../pixels/plane.js';
import { BLURRED_EYE_LOOKS, HIDDEN_EYE_LOOKS, type Look, pixelLook, plainLook } from './looks.js';
import { type ModeReading, readModeExactly, readModeSoftly } from './message.js';
import { CORE_RADIUS } from './ring.js';
import { type RuneReading, readRune } from './rune.js';

/** Between these values of `Eye.outerRings`, the symbol may be either compact or full-range. */
const MIN_FULL_RINGS = 0.3;
const MAX_COMPACT_RINGS = 0.7;
const GRID_CHECK_RADIUS = 15;
const GRID_CHECK_MESH = { spacing: 3, window: 1 };
/** Random modules agree 0 ± 0.3. */
const MIN_GRID_AGREEMENT = 0.5;

/** Whether the eye may be a full-range one (false), a compact one (true), or either. */
function kindsOf({ outerRings }: Eye): boolean[] {
  return outerRings >= MAX_COMPACT_RINGS ? [false] : outerRings <= MIN_FULL_RINGS ? [true] : [false, true];
}

export function hasCertainMode(plane: Plane, eye: Eye, budget: Budget): boolean {
  return [plainLook, pixelLook].some((look: Look) => {
    const core = look(plane, eye, budget);
    return core && kindsOf(eye).some((compact) => readModeExactly(core, compact));
  });
}

/** Whether the reference grid's two middle lines go on past the core. It is a cheap test of a guess at a large symbol. */
function hasGridLines(plane: Plane, eye: Eye, budget: Budget): boolean {
  const mesh = growMesh(plane, eye, GRID_CHECK_RADIUS, GRID_CHECK_MESH, false, budget);
  const { side, levels } = sampleModules(plane, mesh, GRID_CHECK_RADIUS, eye.inverted, 0);
  let agreement = 0;
  let total = 1e-3;
  for (const step of [1, -1, side, -side]) {
    for (let distance = CORE_RADIUS + 1; distance < GRID_CHECK_RADIUS; distance++) {
      const at = ((side * side) >> 1) + distance * step;
      const peak = levels[at] - (levels[at - step] + levels[at + step]) / 2;
      agreement += distance & 1 ? -peak : peak;
      total += Math.abs(peak);
    }
  }
  return agreement > MIN_GRID_AGREEMENT * total;
}

/** What the ring around an eye says: a rune, or the likeliest mode messages, of which there may be none. */
export type RingReading = { kind: 'rune'; rune: RuneReading } | { kind: 'symbol'; modes: ModeReading[] };

export function readMode(plane: Plane, eye: Eye, ways: readonly Look[], guesses: number, budget: Budget): RingReading {
  const kinds = kindsOf(eye);
  const looks: Float32Array[] = [];
  for (const look of eye.kind === 'hidden' ? HIDDEN_EYE_LOOKS : eye.kind === 'blurred' ? BLURRED_EYE_LOOKS : ways) {
    const core = look(plane, eye, budget);
    if (!core) continue;
    for (const compact of kinds) {
      const reading = readModeExactly(core, compact);
      if (reading) return { kind: 'symbol', modes: [reading] };
    }
    const rune = kinds.includes(true) && readRune(core);
    if (rune) return { kind: 'rune', rune };
    looks.push(core);
  }

  const readings = looks
    .flatMap((core) => kinds.flatMap((compact) => readModeSoftly(core, compact, guesses, budget)))
    .sort((a, b) => Number(b.certain) - Number(a.certain) || a.cost - b.cost);
  const same = (a: ModeReading, b: ModeReading): boolean =>
    a.orientation === b.orientation && a.mode.size === b.mode.size && a.mode.dataWords === b.mode.dataWords;
  const distinct = readings.filter((reading, i) => readings.findIndex((other) => same(other, reading)) === i);
  if (distinct[0]?.certain) return { kind: 'symbol', modes: [distinct[0]] };
  const isSmall = ({ mode }: ModeReading): boolean => mode.size.side < 2 * GRID_CHECK_RADIUS;
  const likely =
    distinct.every(isSmall) || eye.kind === 'blurred' || hasGridLines(plane, eye, budget)
      ? distinct
      : distinct.filter(isSmall);
  return { kind: 'symbol', modes: likely.slice(0, guesses) };
}
