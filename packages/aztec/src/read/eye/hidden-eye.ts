import { modeRadius } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import { type Eye, GOOD_SCORE } from '../common/eye.js';
import type { Square } from '../common/square.js';
import type { Perspective } from '../geometry/perspective.js';
import { thresholdByContrast } from '../grid/contrast.js';
import { EdgeLock, PATCH_COST } from '../grid/edge-lock.js';
import { aim, fitFlat } from '../grid/fit-flat.js';
import { growMesh } from '../grid/grow-mesh.js';
import { sampleModules } from '../grid/modules.js';
import { readMode } from '../mode/read-mode.js';
import type { Plane } from '../pixels/plane.js';
import { barredCodeIn } from './barred-code.js';
import { findCentre } from './hidden-centre.js';
import { guessDataLattices } from './spectrum.js';

/** Fits an eye that is punched out, under a logo or burnt out by glare. The data's edges give the lattice. */

/** A candidate's size is tried at these multiples. */
const SIZES = [1.1, 0.8, 1.5];
/** The edges around a guessed lattice must keep to it this well, from -1 to 1. */
const MIN_LOCK = 0.2;
/** The modules are read this far from the candidate. */
const RADIUS = 24;
const NODE_SPACING = 6;
const SPECTRUM_COST = 6000;

/** How well the edges in a ring of patches keep to a lattice. */
function lockOf(plane: Plane, map: Perspective): number {
  const lock = new EdgeLock(plane);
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

/** The lattice of the modules at a candidate, or null if it has none. */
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

/** The eye of the symbol whose modules a candidate lies in, the other barcode that they belong to, or null. */
export function fitHiddenEye(plane: Plane, candidate: Candidate, budget: Budget): Eye | Square | null {
  const lattice = findLattice(plane, candidate, budget);
  if (!lattice) return null;
  const { map } = fitFlat(plane, { map: lattice }, 7, 2, budget);
  const mesh = growMesh(plane, { map }, RADIUS, NODE_SPACING, budget);
  const grid = sampleModules(plane, mesh, RADIUS, false, 0);
  thresholdByContrast(grid);
  const centre = findCentre(grid, budget);
  const code = barredCodeIn(grid, mesh);
  if (!centre) return code;
  const { u, v, compact, inverted } = centre;
  const core = mesh.flatAround(u, v, modeRadius(compact) + 2);
  const eye: Eye = { map: core, inverted, score: GOOD_SCORE, outerRings: compact ? 0 : 1, kind: 'hidden' };
  // The bar may be a frame around a ticket, and a Data Matrix may have a centre by chance. A mode message tells which.
  return code && readMode(plane, eye, budget).modes.length === 0 ? code : eye;
}
