import { GRID_PITCH, modeRadius } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import type { Square } from '../common/square.js';
import type { Perspective } from '../geometry/perspective.js';
import { thresholdByContrast } from '../grid/contrast.js';
import { EdgeLock, PATCH_COST } from '../grid/edge-lock.js';
import { aim, fitFlat } from '../grid/fit-flat.js';
import { growMesh } from '../grid/grow-mesh.js';
import { type ModuleGrid, sampleModules } from '../grid/modules.js';
import type { Plane } from '../pixels/plane.js';
import { summedArea, sumWithin } from '../pixels/summed-area.js';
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
const NODE_SPACING = 6;
/** A module that contradicts the pattern outweighs this many that agree. Random modules then score -1 each. */
const CONTRADICTION = 3;
const MIN_FIT = { compact: 16, full: 26 };
/** Where there is a bar too, as in a Data Matrix, a centre must pass that by this much. */
const MIN_MARGIN_BESIDE_BAR = 14;
/** Rings that fit worse than this are not made up for by the reference grid. */
const HOPELESS = -8;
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

/** How well a pattern fits in the colours that fit better, from the modules' sum with its signs and without any. */
function fitOf(agreement: number, certainty: number): number {
  return ((CONTRADICTION + 1) * Math.abs(agreement) - (CONTRADICTION - 1) * certainty) / 2;
}

function findCentre({ side, ink }: ModuleGrid, budget: Budget): Centre | null {
  const half = side >> 1;
  const inkAt = (u: number, v: number): number =>
    Math.abs(u) <= half && Math.abs(v) <= half ? ink[(half + v) * side + half + u] : 0;
  const inks = summedArea(side, (at) => ink[at]);
  const certainties = summedArea(side, (at) => Math.abs(ink[at]));
  let best: Centre | null = null;
  let centres = 0;
  for (const compact of [false, true]) {
    const rings = modeRadius(compact) - 1;
    const reach = half - rings - 1;
    for (let v = -reach; v <= reach; v++) {
      for (let u = -reach, at = ((side * side) >> 1) + v * side + u; u <= reach; u++, at++) {
        // Each ring is a square less the one inside it, and the rings alternate.
        let agreement = sumWithin(inks, side, at, rings) + ink[at];
        for (let ring = 1; ring < rings; ring++) agreement += (ring & 1 ? -2 : 2) * sumWithin(inks, side, at, ring);
        let certainty = sumWithin(certainties, side, at, rings) - Math.abs(ink[at]);
        if (fitOf(agreement, certainty) < HOPELESS) continue;
        // The lines of the reference grid go on from the eye, and alternate as its rings do.
        for (let along = rings + 1; !compact && along <= GRID_PITCH; along++) {
          for (let way = -along; way <= along; way += 2 * along) {
            const across = inkAt(u + way, v);
            const down = inkAt(u, v + way);
            agreement += along & 1 ? -across - down : across + down;
            certainty += Math.abs(across) + Math.abs(down);
          }
        }
        const margin = fitOf(agreement, certainty) - (compact ? MIN_FIT.compact : MIN_FIT.full);
        centres += Number(margin > 0);
        if (margin > (best?.margin ?? 0)) best = { u, v, compact, inverted: agreement < 0, margin };
      }
    }
  }
  budget.spend(10 * side * side);
  return centres > MAX_CENTRES ? null : best;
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
  if (centre && !(code && centre.margin < MIN_MARGIN_BESIDE_BAR)) {
    const { u, v, compact, inverted } = centre;
    const core = mesh.flatAround(u, v, modeRadius(compact) + 2);
    return { map: core, inverted, score: GOOD_SCORE, outerRings: compact ? 0 : 1, kind: 'hidden' };
  }
  return code;
}
