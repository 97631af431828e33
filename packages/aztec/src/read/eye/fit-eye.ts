import type { Budget } from '../common/budget.js';
import type { Candidate } from '../common/candidate.js';
import { type Eye, GOOD_SCORE } from '../common/eye.js';
import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';
import { refine } from './refine.js';
import { correlation, INNER_RADIUS, OUTER_RADIUS, outerRingContrast, SLACK, sampleLattice } from './ring-match.js';
import { guessLattices } from './spectrum.js';
import { sweepLattices } from './sweep.js';

/** Random modules correlate 0 ± 0.11 with the rings, and the best of all the shifts tried about 0.3. */
const MIN_ROUGH_SCORE = 0.42;
const MIN_RETRY_SCORE = 0.45;
const MIN_SCORE = 0.5;
/** No other lattice is tried after an unmistakable score. */
const UNMISTAKABLE_SCORE = 0.88;
/** Refining stops when a round moves the eye less than this many modules. */
const SETTLED = 0.3;
const MAX_ROUNDS = 4;
/** Rings 5 and 6 join the fit once they show this clearly. */
const MIN_WIDE_RINGS = 0.35;
const MIN_STRETCH = 1.7;
const MAX_STRETCH = 4;
/** The stretch is measured on this many samples each way, two to a module. */
const STRETCH_SAMPLES = 21;
const SPECTRUM_COST = 5000;
const LATTICE_COST = 600;
const REFINE_COST = 2000;

/**
 * The module near the lattice's origin that is most like an eye's centre.
 * One step along a diagonal, with the colours swapped, still scores 0.8, so only a score well above that ends the search.
 */
function bestCentre(plane: Plane, lattice: Perspective): Eye {
  sampleLattice(plane, lattice);
  let best = correlation(0, 0);
  let bestU = 0;
  let bestV = 0;
  for (let v = -SLACK; v <= SLACK && Math.abs(best) < UNMISTAKABLE_SCORE; v++) {
    for (let u = -SLACK; u <= SLACK; u++) {
      const score = correlation(u, v);
      if (Math.abs(score) <= Math.abs(best)) continue;
      best = score;
      bestU = u;
      bestV = v;
    }
  }
  const moved = bestU !== 0 || bestV !== 0;
  const map = moved ? lattice.from(bestU, bestV) : lattice;
  return { map, inverted: best < 0, score: Math.abs(best), outerRings: moved ? 0 : outerRingContrast(), kind: 'rings' };
}

/** How far, in modules, the farther of two of the eye's corners is from one map to the other. */
function movement(from: Perspective, to: Perspective): number {
  const r = INNER_RADIUS;
  const distance = (u: number): number => Math.abs(from.x(u, r) - to.x(u, r)) + Math.abs(from.y(u, r) - to.y(u, r));
  return Math.max(distance(-r), distance(r)) / to.moduleSize;
}

/** Refines the map and looks for the centre again, in turn, until both have settled. */
function polish(plane: Plane, rough: Eye, budget: Budget): Eye {
  let eye = rough;
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    const before = eye;
    const wide = before.outerRings > MIN_WIDE_RINGS;
    eye = bestCentre(plane, refine(plane, before.map, before.inverted, (wide ? OUTER_RADIUS : INNER_RADIUS) - 1));
    budget.spend(REFINE_COST);
    if (!(eye.score >= MIN_ROUGH_SCORE + Math.min(2, round) * 0.06)) break;
    if (movement(before.map, eye.map) < SETTLED && wide === eye.outerRings > MIN_WIDE_RINGS) break;
  }
  return eye;
}

function fitOnce(plane: Plane, candidate: Candidate, budget: Budget, stretch?: Perspective): Eye | null {
  let best: Eye | null = null;
  budget.spend(SPECTRUM_COST);
  for (const lattice of guessLattices(plane, candidate, stretch)) {
    budget.spend(LATTICE_COST);
    const rough = bestCentre(plane, lattice);
    if (!(rough.score >= MIN_ROUGH_SCORE)) continue;
    const eye = polish(plane, rough, budget);
    if (eye.score >= (best?.score ?? MIN_RETRY_SCORE)) best = eye;
    if (eye.score >= UNMISTAKABLE_SCORE) break;
  }
  return best;
}

/** The map of unit area that stretches a square as the modules near a candidate are, or null if they are nearly square. */
function stretchAt(plane: Plane, { x, y, moduleSize }: Candidate): Perspective | null {
  const side = STRETCH_SAMPLES;
  const levels = new Float32Array(side * side);
  sampleSquare(plane, new Perspective(moduleSize / 2, 0, x, 0, moduleSize / 2, y), side, levels);
  const [across, down, falling, rising] = [1, side, side + 1, side - 1].map((step, way) => {
    let change = 1;
    for (let row = 0; row < side - 1; row++)
      for (let at = row * side + 1; at < (row + 1) * side - 1; at++) change += Math.abs(levels[at + step] - levels[at]);
    return way < 2 ? change : change * Math.SQRT1_2;
  });
  const mean = (across + down + falling + rising) / 4;
  const swing = Math.hypot(across - down, falling - rising) / 2;
  const stretch = Math.min(MAX_STRETCH, (mean + swing) / Math.max(1, mean - swing));
  if (stretch < MIN_STRETCH) return null;
  // The modules are narrowest in the direction in which the levels change most.
  const angle = Math.atan2(falling - rising, across - down) / 2;
  const [cos, sin, long] = [Math.cos(angle), Math.sin(angle), Math.sqrt(stretch)];
  return new Perspective(cos / long, -sin * long, 0, sin / long, cos * long, 0);
}

/** For modules that are far from square, whose two sets of stripes no square window shows together. */
function fitStretched(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  const stretch = stretchAt(plane, candidate);
  budget.spend(LATTICE_COST);
  if (!stretch) return null;
  const larger = { ...candidate, moduleSize: candidate.moduleSize * MIN_STRETCH };
  return better(fitOnce(plane, candidate, budget, stretch), fitOnce(plane, larger, budget, stretch));
}

/** The eye with the higher score, and the first of two that are equal. */
function better(a: Eye | null, b: Eye | null): Eye | null {
  return a && !(b && b.score > a.score) ? a : b;
}

/** The eye of a candidate whose rings look square to the pixel grid, just as it was measured. Its score is a stand-in. */
export function uprightEye({ x, y, upright }: Candidate): Eye | null {
  if (!upright) return null;
  const map = new Perspective(upright.width, 0, x, 0, upright.height, y);
  return { map, inverted: upright.inverted, score: GOOD_SCORE, outerRings: 0, kind: 'rings' };
}

function fitBySpectrum(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  // Screenshots and documents need no spectrum to tell their lattice.
  const upright = uprightEye(candidate);
  const polished = upright && polish(plane, upright, budget);
  if (polished && polished.score >= UNMISTAKABLE_SCORE) return polished;
  let eye = fitOnce(plane, candidate, budget);
  if (eye && eye.score < UNMISTAKABLE_SCORE) {
    // A window that was off centre or of the wrong size gives a poor fit, but a better window.
    const { x0: x, y0: y, moduleSize } = eye.map;
    eye = better(eye, fitOnce(plane, { x, y, moduleSize, score: 0 }, budget));
  }
  return eye;
}

/** For a small eye that is blurred or has few pixels. */
function fitBySweep(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  if (!candidate.wantsSweep) return null;
  const lattices = sweepLattices(plane, candidate);
  budget.spend(lattices.length * LATTICE_COST);
  const rough = lattices.map((lattice) => bestCentre(plane, lattice)).reduce(better, null);
  return rough && rough.score >= MIN_ROUGH_SCORE ? polish(plane, rough, budget) : null;
}

/** The ways to fit an eye whose rings show, the cheapest first. */
export const EYE_FITS: Record<string, (plane: Plane, candidate: Candidate, budget: Budget) => Eye | null> = {
  spectrum: fitBySpectrum,
  sweep: fitBySweep,
  stretched: fitStretched,
};

/** The eye at a candidate, fitted to a fraction of a pixel, or null if there is none. */
export function fitEye(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  let eye: Eye | null = null;
  for (const fit of budget.afford(EYE_FITS)) {
    eye = better(eye, fit(plane, candidate, budget));
    if (eye && eye.score >= GOOD_SCORE) break;
  }
  return eye && eye.score >= MIN_SCORE ? eye : null;
}

/** The eye as another version of the same picture shows it. It is always a new object, since blurs are kept for each. */
export function refitEye(plane: Plane, eye: Eye, budget: Budget): Eye {
  const polished = eye.kind === 'rings' ? polish(plane, eye, budget) : eye;
  return { ...(polished.score >= eye.score ? polished : eye) };
}

/** An eye that the last frame of a video had, if it has hardly moved. */
export function followEye(plane: Plane, last: Eye, budget: Budget): Eye | null {
  const rough = bestCentre(plane, last.map);
  const eye = rough.score >= MIN_ROUGH_SCORE ? polish(plane, rough, budget) : null;
  return eye && eye.score >= Math.min(GOOD_SCORE, last.score) ? eye : null;
}
