import { GRID_PITCH, modeRadius } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import type { Square } from '../common/square.js';
import type { Mesh } from '../geometry/mesh.js';
import type { Perspective } from '../geometry/perspective.js';
import { judgeByContrast } from '../grid/contrast.js';
import { EdgeLock, PATCH_COST } from '../grid/edge-lock.js';
import { aim, fitFlat } from '../grid/fit-flat.js';
import { growMesh } from '../grid/grow-mesh.js';
import { type ModuleGrid, sampleModules } from '../grid/modules.js';
import type { Plane } from '../pixels/plane.js';
import { barredCodeIn } from './barred-code.js';
import { GOOD_SCORE } from './fit-eye.js';
import { guessDataLattices } from './spectrum.js';

/**
 * Finds an eye that is punched out or burnt out by glare. The data's edges give the lattice. The centre is then the
 * place where what is left of the rings, the orientation marks and the reference grid fits, and nothing contradicts them.
 */

/** A candidate's size is tried at these multiples. */
const SIZES = [1.1, 0.8, 1.5];
/** The edges around a guessed lattice must keep to it this well, from -1 to 1. */
const MIN_LOCK = 0.2;
/** The modules are read this far from the candidate. */
const RADIUS = 24;
const MESH = { spacing: 4, window: 1.3 };
/** A module that contradicts the pattern outweighs this many that agree. Random modules then score -1 each. */
const CONTRADICTION = 3;
const MIN_FIT = { compact: 16, full: 26 };
/** A pattern that repeats fits in more places than this. */
const MAX_CENTRES = 50;
const SPECTRUM_COST = 6000;

interface Centre {
  u: number;
  v: number;
  compact: boolean;
  inverted: boolean;
  /** How far its fit is above the least. */
  margin: number;
}

/** How well the edges in a ring of patches keep to a lattice. */
function lockOf(plane: Plane, map: Perspective): number {
  const lock = new EdgeLock(plane, 2);
  lock.assumeEvenInk();
  let total = 0;
  for (const u of [-3, 3]) {
    for (const v of [-3, 3]) {
      aim(lock, map, u, v);
      lock.measure(false);
      total += lock.alignment / 4;
    }
  }
  return total;
}

function findLattice(plane: Plane, candidate: Candidate, budget: Budget): Perspective | null {
  let [best, most]: [Perspective | null, number] = [null, MIN_LOCK];
  for (const size of SIZES) {
    budget.spend(SPECTRUM_COST + 8 * PATCH_COST);
    for (const map of guessDataLattices(plane, { ...candidate, moduleSize: size * candidate.moduleSize }).slice(0, 3)) {
      const lock = lockOf(plane, map);
      if (lock > most) [best, most] = [map, lock];
    }
    if (most > 1.5 * MIN_LOCK) break;
  }
  return best;
}

/** The modules that every symbol of a kind has near its centre, outermost first: a step in the grid, then 1 if dark or -1. */
function patternOf(compact: boolean, side: number): Int32Array {
  const pattern: number[] = [];
  for (let ring = modeRadius(compact) - 1; ring > 0; ring--) {
    for (let along = -ring; along < ring; along++)
      for (const step of [along - ring * side, ring + along * side])
        pattern.push(step, ring & 1 ? -1 : 1, -step, ring & 1 ? -1 : 1);
  }
  for (let along = modeRadius(compact); !compact && along <= GRID_PITCH; along++)
    for (const step of [1, -1, side, -side]) pattern.push(along * step, along & 1 ? -1 : 1);
  return Int32Array.from(pattern);
}

/** A centre is given up once its pattern has been contradicted by this much more than it has been borne out. */
const HOPELESS = -16;

/** How well the pattern fits at a module, in the colours that fit better: negative if those are swapped. 0 if neither do. */
function fitAt(ink: Float32Array, at: number, pattern: Int32Array): number {
  let agreement = 0;
  let certainty = 0;
  let fit = 0;
  for (let i = 0; i < pattern.length && fit > HOPELESS; i += 2) {
    const to = at + pattern[i];
    const level = to >= 0 && to < ink.length ? pattern[i + 1] * ink[to] : 0;
    agreement += level;
    certainty += Math.abs(level);
    fit = ((CONTRADICTION + 1) * Math.abs(agreement) - (CONTRADICTION - 1) * certainty) / 2;
  }
  return Math.sign(agreement) * Math.max(0, fit);
}

function findCentre(grid: ModuleGrid, budget: Budget): Centre | null {
  const { side } = grid;
  const ink = grid.ink.subarray(0, side * side);
  let best: Centre | null = null;
  let centres = 0;
  for (const compact of [false, true]) {
    const pattern = patternOf(compact, side);
    const reach = (side >> 1) - modeRadius(compact);
    for (let v = -reach; v <= reach; v++) {
      for (let u = -reach; u <= reach; u++) {
        const fit = fitAt(ink, ((side * side) >> 1) + v * side + u, pattern);
        const margin = Math.abs(fit) - (compact ? MIN_FIT.compact : MIN_FIT.full);
        centres += Number(margin > 0);
        if (margin > (best?.margin ?? 0)) best = { u, v, compact, inverted: fit < 0, margin };
      }
    }
  }
  budget.spend(10 * side * side);
  return centres > MAX_CENTRES ? null : best;
}

function toEye(mesh: Mesh, { u, v, compact, inverted }: Centre): Eye {
  const map = mesh.flatAround(u, v, modeRadius(compact) + 2);
  return { map, inverted, score: GOOD_SCORE, outerRings: compact ? 0 : 1, kind: 'hidden' };
}

/** The eye of the symbol whose modules are at the candidate, the other barcode that they belong to, or null. */
export function fitHiddenEye(plane: Plane, candidate: Candidate, budget: Budget): Eye | Square | null {
  const lattice = findLattice(plane, candidate, budget);
  if (!lattice) return null;
  const { map } = fitFlat(plane, { map: lattice }, 7, 2, budget);
  const mesh = growMesh(plane, { map }, RADIUS, MESH, false, budget);
  const grid = sampleModules(plane, mesh, RADIUS, false, 0);
  judgeByContrast(grid);
  const centre = findCentre(grid, budget);
  return centre ? toEye(mesh, centre) : barredCodeIn(grid, mesh);
}
