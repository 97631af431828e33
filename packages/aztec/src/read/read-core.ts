import type { Budget } from './budget.js';
import type { Eye } from './eye/fit-eye.js';
import {
  CORE_RADIUS,
  CORE_SIDE,
  type ModeReading,
  type RuneReading,
  readModeExactly,
  readModeSoftly,
  readRune,
} from './eye/read-mode.js';
import { equalize } from './grid/equalize.js';
import { growMesh } from './grid/grow-mesh.js';
import { Mesh } from './grid/mesh.js';
import { type ModuleGrid, sampleModules } from './grid/modules.js';
import type { Plane } from './pixels/plane.js';

/** Between these values of `Eye.outerRings`, the symbol may be either compact or full-range. */
const MIN_FULL_RINGS = 0.3;
const MAX_COMPACT_RINGS = 0.7;
const CORE_MESH = { spacing: 3, window: 1 };
const GRID_CHECK_RADIUS = 15;
const GRID_CHECK_MESH = { spacing: 3, window: 1 };
/** Random modules agree 0 ± 0.3. */
const MIN_GRID_AGREEMENT = 0.5;
const CORE_COST = 15000;

/** One core for each kind of look, which the next eye overwrites. */
const cores: Float32Array[] = [];

/** Thresholds the core midway between rings 2 and 3, whose colours are known. */
function thresholdByEye({ side, levels, ink }: ModuleGrid): void {
  const centre = (side * side) >> 1;
  let dark = 0;
  let light = 0;
  for (let v = -3; v <= 3; v++) {
    for (let u = -3; u <= 3; u++) {
      const ring = Math.max(Math.abs(u), Math.abs(v));
      if (ring === 2) dark += levels[centre + v * side + u] / 16;
      if (ring === 3) light += levels[centre + v * side + u] / 24;
    }
  }
  const gain = 2 / Math.max(1, dark - light);
  for (let i = 0; i < side * side; i++) ink[i] = (levels[i] - (dark + light) / 2) * gain;
}

/** The grid without its border. What lies outside the image counts as just on the light side. */
function copyCore({ side, ink, unseen }: ModuleGrid, look: number): Float32Array {
  cores[look] ??= new Float32Array(CORE_SIDE * CORE_SIDE);
  const core = cores[look];
  for (let row = 0, to = 0; row < CORE_SIDE; row++) {
    for (let at = (row + 1) * side + 1, end = at + CORE_SIDE; at < end; at++) core[to++] = unseen[at] ? 0 : ink[at];
  }
  return core;
}

/** Whether the eye may be a full-range one (false), a compact one (true), or either. */
function kindsOf({ outerRings }: Eye): boolean[] {
  return outerRings >= MAX_COMPACT_RINGS ? [false] : outerRings <= MIN_FULL_RINGS ? [true] : [false, true];
}

function firstLook(plane: Plane, eye: Eye): Float32Array {
  const grid = sampleModules(plane, new Mesh(eye.map), CORE_RADIUS, eye.inverted, 0);
  thresholdByEye(grid);
  return copyCore(grid, 0);
}

/** A look with blur undone, and if `bent`, through a mesh. */
function closerLook(plane: Plane, eye: Eye, bent: boolean, budget: Budget): Float32Array {
  const mesh = bent ? growMesh(plane, eye.map, CORE_RADIUS + 1, CORE_MESH, true, budget) : new Mesh(eye.map);
  const grid = sampleModules(plane, mesh, CORE_RADIUS, eye.inverted, bent ? 0 : 0.15);
  equalize(grid, eye.outerRings < 0.5, 0.5);
  budget.spend(CORE_COST);
  return copyCore(grid, bent ? 2 : 1);
}

export function hasCertainMode(plane: Plane, eye: Eye): boolean {
  const core = firstLook(plane, eye);
  return kindsOf(eye).some((compact) => readModeExactly(core, compact));
}

/** Whether the reference grid's two middle lines go on past the core. It is a cheap test of a guess at a large symbol. */
function hasGridLines(plane: Plane, eye: Eye, budget: Budget): boolean {
  const mesh = growMesh(plane, eye.map, GRID_CHECK_RADIUS, GRID_CHECK_MESH, false, budget);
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

/** What the mode ring around an eye says: a rune, or the likeliest mode messages, or nothing. */
export function readCore(plane: Plane, eye: Eye, guesses: number, budget: Budget): RuneReading | ModeReading[] {
  const kinds = kindsOf(eye);
  const looks: Float32Array[] = [];
  for (let look = 0; look < 3; look++) {
    const core = look === 0 ? firstLook(plane, eye) : closerLook(plane, eye, look === 2, budget);
    for (const compact of kinds) {
      const reading = readModeExactly(core, compact);
      if (reading) return [reading];
    }
    const rune = kinds.includes(true) && readRune(core);
    if (rune) return rune;
    looks.push(core);
  }

  const readings = looks
    .flatMap((core) => kinds.flatMap((compact) => readModeSoftly(core, compact, guesses, budget)))
    .sort((a, b) => Number(b.certain) - Number(a.certain) || a.cost - b.cost);
  const same = (a: ModeReading, b: ModeReading): boolean =>
    a.orientation === b.orientation && a.mode.size === b.mode.size && a.mode.dataWords === b.mode.dataWords;
  const distinct = readings.filter((reading, i) => readings.findIndex((other) => same(other, reading)) === i);
  if (distinct[0]?.certain) return [distinct[0]];
  const isSmall = ({ mode }: ModeReading): boolean => mode.size.side < 2 * GRID_CHECK_RADIUS;
  return (distinct.every(isSmall) || hasGridLines(plane, eye, budget) ? distinct : distinct.filter(isSmall)).slice(
    0,
    guesses,
  );
}
