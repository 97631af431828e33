import { fitCore } from '../blur/fit-core.js';
import type { Budget } from '../common/budget.js';
import { type Eye, GOOD_SCORE } from '../common/eye.js';
import { Mesh } from '../geometry/mesh.js';
import { thresholdByContrast } from '../grid/contrast.js';
import { type ModuleGrid, sampleModules } from '../grid/modules.js';
import { pixelMesh } from '../grid/pixel-mesh.js';
import { traceMesh } from '../grid/trace-mesh.js';
import type { Plane } from '../pixels/plane.js';
import { CORE_RADIUS, CORE_SIDE } from './ring.js';

/** One way to sample the modules of the core. It gives null where it does not apply. */
type Sampler = (plane: Plane, eye: Eye, budget: Budget) => Float32Array | null;

const CONTRAST_COST = 4000;
/** The tracer and the model of blur are costly, and are not begun with less work than this. */
const COSTLY_WORK = 5e5;
/** How far such cores' modules lie from the nearer colour on average, as a share of half the contrast. */
const MIN_SPREAD = { rippled: 0.02, blurred: 0.22 };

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

/** The middle of the grid. What lies outside the image counts as just on the light side. */
function copyCore({ side, ink, unseen }: ModuleGrid): Float32Array {
  const core = new Float32Array(CORE_SIDE * CORE_SIDE);
  const border = (side - CORE_SIDE) >> 1;
  for (let row = 0, to = 0; row < CORE_SIDE; row++) {
    for (let at = (row + border) * side + border, end = at + CORE_SIDE; at < end; at++)
      core[to++] = unseen[at] ? 0 : ink[at];
  }
  return core;
}

function thresholded(plane: Plane, eye: Eye, mesh: Mesh): Float32Array {
  // A threshold needs no border, so the core's last ring is the grid's.
  const grid = sampleModules(plane, mesh, CORE_RADIUS - 1, eye.inverted, 0);
  thresholdByEye(grid);
  return copyCore(grid);
}

export function sampleByThreshold(plane: Plane, eye: Eye): Float32Array {
  return thresholded(plane, eye, new Mesh(eye.map));
}

/** On the very pixels of an upright symbol that was scaled without smoothing. */
function sampleByPixels(plane: Plane, eye: Eye, budget: Budget): Float32Array | null {
  const mesh = pixelMesh(plane, eye, CORE_RADIUS, budget);
  return mesh && thresholded(plane, eye, mesh);
}

/** With whatever hides a part of it left out. */
function sampleByContrast(plane: Plane, eye: Eye, budget: Budget): Float32Array {
  const grid = sampleModules(plane, new Mesh(eye.map), CORE_RADIUS + 2, eye.inverted, 0.15);
  thresholdByContrast(grid);
  budget.spend(CONTRAST_COST);
  return copyCore(grid);
}

/**
 * Whether a costly sampler can be paid for, and may see more than a threshold. It cannot if each module is plainly
 * one of two colours, as around a bare bull's-eye or in a QR code.
 */
function isWorthMore(plane: Plane, eye: Eye, budget: Budget, minSpread: number): boolean {
  if (budget.left < COSTLY_WORK) return false;
  const core = sampleByThreshold(plane, eye);
  return core.reduce((sum, ink) => sum + Math.abs(Math.abs(ink) - 1), 0) > minSpread * core.length;
}

/** Around a sharp eye on paper that is rippled, or was fed through its printer unevenly. */
function sampleTraced(plane: Plane, eye: Eye, budget: Budget): Float32Array | null {
  if (eye.score < GOOD_SCORE || !isWorthMore(plane, eye, budget, MIN_SPREAD.rippled)) return null;
  const mesh = traceMesh(plane, eye.map, CORE_RADIUS - 1, budget);
  return mesh && thresholded(plane, eye, mesh);
}

/** Through a model of heavy blur. */
function sampleDeblurred(plane: Plane, eye: Eye, budget: Budget): Float32Array | null {
  const applies = eye.kind === 'blurred' || isWorthMore(plane, eye, budget, MIN_SPREAD.blurred);
  return applies ? fitCore(plane, eye, budget)[0].core : null;
}

/** The ways to sample the core around an eye, the cheapest first. */
export const CORE_SAMPLERS: Record<string, Sampler> = {
  threshold: sampleByThreshold,
  pixels: sampleByPixels,
  contrast: sampleByContrast,
  traced: sampleTraced,
  deblurred: sampleDeblurred,
};

/** Rings that are hidden or blurred away give no threshold, so only one sampler applies to each such eye. */
const ONLY_SAMPLER = { hidden: 'contrast', blurred: 'deblurred' };

/** The core as each sampler that the budget allows sees it. */
export function* sampleCores(plane: Plane, eye: Eye, budget: Budget): Generator<Float32Array> {
  const samplers = eye.kind === 'rings' ? budget.afford(CORE_SAMPLERS) : [CORE_SAMPLERS[ONLY_SAMPLER[eye.kind]]];
  for (const sample of samplers) {
    const core = sample(plane, eye, budget);
    if (core) yield core;
  }
}
