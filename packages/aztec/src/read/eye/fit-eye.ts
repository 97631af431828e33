import type { Budget } from '../budget.js';
import type { Candidate } from '../find/candidate.js';
import { Perspective, PerspectiveFit } from '../perspective.js';
import type { Plane } from '../pixels/plane.js';
import { guessLattices } from './spectrum.js';

/** A bull's-eye. Its map is right-handed, but may be any number of quarter turns from the symbol's own frame. */
export interface Eye {
  map: Perspective;
  /** Light rings on dark, with a light centre. */
  inverted: boolean;
  /** The correlation of the inner 9×9 modules with the rings, up to 1. */
  score: number;
  /** How clearly rings 5 and 6 are there: about 1 for a full-range symbol, and 0 for a compact one. */
  outerRings: number;
}

/** Random modules correlate 0 ± 0.11 with the rings, and the best of all the shifts tried about 0.3. */
const MIN_ROUGH_SCORE = 0.36;
const MIN_RETRY_SCORE = 0.45;
const MIN_SCORE = 0.5;
/** No other lattice is tried after one that scores this well. */
export const GOOD_SCORE = 0.82;
const UNMISTAKABLE_SCORE = 0.88;
/** Refining stops when a round gains less than this. */
const SETTLED = 0.04;
const MAX_ROUNDS = 4;
/** Rings 5 and 6 join the fit once they show this clearly. */
const MIN_WIDE_RINGS = 0.35;
/** How many modules a candidate may be from the centre. */
const SLACK = 2;
const INNER_RADIUS = 4;
const OUTER_RADIUS = 6;
const SPECTRUM_COST = 4000;
const LATTICE_COST = 1500;
const REFINE_COST = 3000;
/** A probe is five samples across one ring, half a module apart. */
const PROBE_SAMPLES = 5;

const points = /* @__PURE__ */ new Float64Array(1024);
const levels = /* @__PURE__ */ new Float32Array(512);
const fit = /* @__PURE__ */ new PerspectiveFit();

function sampleLattice(plane: Plane, map: Perspective, radius: number): void {
  map.lattice(radius, points);
  plane.sample(points, (2 * radius + 1) ** 2, levels);
}

/**
 * The correlation with the rings of the 9×9 samples around `centre`: positive if the centre is dark.
 * Plain stripes and grids of dots match the rings wherever u + v is even, so the other modules must match as well.
 */
function correlate(centre: number, side: number): number {
  let sum = 0;
  let squares = 0;
  let light = 0;
  let oddSum = 0;
  let oddLight = 0;
  for (let v = -INNER_RADIUS; v <= INNER_RADIUS; v++) {
    for (let u = -INNER_RADIUS; u <= INNER_RADIUS; u++) {
      const level = levels[centre + v * side + u];
      const ifLight = level * (Math.max(Math.abs(u), Math.abs(v)) & 1);
      sum += level;
      squares += level * level;
      light += ifLight;
      oddSum += level * ((u + v) & 1);
      oddLight += ifLight * ((u + v) & 1);
    }
  }
  // 32 of the 81 modules are light, and 16 of the 40 odd ones.
  const norm = 1 / Math.sqrt(((32 * 49) / 81) * (squares - (sum * sum) / 81 + 1));
  const whole = (light - (32 / 81) * sum) * norm;
  const odd = (oddLight - (16 / 40) * oddSum) * norm * ((32 * 49) / 81 / ((16 * 24) / 40));
  return whole > 0 ? Math.max(0, Math.min(whole, odd)) : Math.min(0, Math.max(whole, odd));
}

/**
 * The module within `SLACK` of the sampled lattice's origin that is most like an eye's centre.
 * One step along a diagonal, with the colours swapped, still scores 0.8, so only a score well above that ends the search.
 */
function bestCentre(map: Perspective): Eye {
  const side = 2 * OUTER_RADIUS + 1;
  let best = correlate((side * side) >> 1, side);
  let bestU = 0;
  let bestV = 0;
  for (let v = -SLACK; v <= SLACK && Math.abs(best) < UNMISTAKABLE_SCORE; v++) {
    for (let u = -SLACK; u <= SLACK; u++) {
      const score = correlate((OUTER_RADIUS + v) * side + OUTER_RADIUS + u, side);
      if (Math.abs(score) <= Math.abs(best)) continue;
      best = score;
      bestU = u;
      bestV = v;
    }
  }
  const moved = bestU === 0 && bestV === 0 ? map : map.after(new Perspective(1, 0, bestU, 0, 1, bestV));
  return { map: moved, inverted: best < 0, score: Math.abs(best), outerRings: 0 };
}

/**
 * One least-squares step toward the rings up to `lastRing`. Each probe crosses one period of the rings, and the phase
 * of what it sees says how far off they are, however blurred or thickened.
 */
function refine(plane: Plane, map: Perspective, inverted: boolean, lastRing: number): Perspective {
  let at = 0;
  for (let ring = -lastRing; ring <= lastRing; ring++) {
    for (let along = 1 - Math.abs(ring); along < Math.abs(ring); along++) {
      for (let i = 0; i < PROBE_SAMPLES; i++, at += 2) {
        const across = ring - 1 + i / 2;
        points[at] = map.x(across, along);
        points[at + 1] = map.y(across, along);
        points[at + 2 * PROBE_SAMPLES] = map.x(along, across);
        points[at + 2 * PROBE_SAMPLES + 1] = map.y(along, across);
      }
      at += 2 * PROBE_SAMPLES;
    }
  }
  plane.sample(points, at / 2, levels);
  let total = 0;
  for (let i = 0; i < at / 2; i += PROBE_SAMPLES) total += Math.abs(levels[i + 2] - (levels[i] + levels[i + 4]) / 2);
  const typical = total / (at / 2 / PROBE_SAMPLES) + 1e-3;

  at = 0;
  for (let ring = -lastRing; ring <= lastRing; ring++) {
    const sign = ((ring & 1) === 1) === inverted ? -1 : 1;
    for (let along = 1 - Math.abs(ring); along < Math.abs(ring); along++) {
      for (let axis = 0; axis < 2; axis++, at += PROBE_SAMPLES) {
        const inPhase = sign * (levels[at + 2] - (levels[at] + levels[at + 4]) / 2);
        const quadrature = sign * (levels[at + 3] - levels[at + 1]);
        if (inPhase <= 0) continue;
        // Within 0.03 of the arctangent, for the half turn that is left.
        const shift = quadrature / (2 * (Math.abs(quadrature) + inPhase));
        // A probe under a mark is lopsided, or out of phase.
        const lopsided = (levels[at] - levels[at + 4]) / typical;
        const weight = Math.min(1, inPhase / typical) / (1 + 4 * lopsided * lopsided);
        fit.add(axis === 0 ? ring : along, axis === 0 ? along : ring, axis, shift, weight);
      }
    }
  }
  return fit.correct(map);
}

/** The contrast of rings 5 and 6 in the sampled lattice, over that of rings 2 and 3. */
function outerRings(): number {
  let inner = 0;
  let outer = 0;
  for (let v = -OUTER_RADIUS, at = 0; v <= OUTER_RADIUS; v++) {
    for (let u = -OUTER_RADIUS; u <= OUTER_RADIUS; u++, at++) {
      const ring = Math.max(Math.abs(u), Math.abs(v));
      const share = ring < 2 || ring === 4 ? 0 : (ring & 1 ? levels[at] : -levels[at]) / ring;
      if (ring < 4) inner += share;
      else outer += share;
    }
  }
  return outer / (inner || 1);
}

/** Refines the map and looks for the centre again, in turn, until both have settled. */
function polish(plane: Plane, rough: Eye, budget: Budget): Eye {
  let eye = rough;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wide = eye.outerRings > MIN_WIDE_RINGS;
    const map = refine(plane, eye.map, eye.inverted, wide ? OUTER_RADIUS - 1 : INNER_RADIUS - 1);
    const before = eye.score;
    budget.spend(REFINE_COST);
    sampleLattice(plane, map, OUTER_RADIUS);
    eye = bestCentre(map);
    if (!(eye.score >= MIN_ROUGH_SCORE + 0.08 * (round + 1))) break;
    if (eye.map !== map) continue;
    eye.outerRings = outerRings();
    if (eye.score - before < SETTLED && wide === eye.outerRings > MIN_WIDE_RINGS) break;
  }
  return eye;
}

function fitOnce(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  let best: Eye | null = null;
  budget.spend(SPECTRUM_COST);
  for (const lattice of guessLattices(plane, candidate)) {
    budget.spend(LATTICE_COST);
    sampleLattice(plane, lattice, OUTER_RADIUS);
    const rough = bestCentre(lattice);
    if (!(rough.score >= MIN_ROUGH_SCORE)) continue;
    const eye = polish(plane, rough, budget);
    if (eye.score >= (best?.score ?? MIN_RETRY_SCORE)) best = eye;
    if (eye.score >= GOOD_SCORE) break;
  }
  return best;
}

/** The eye at a candidate, fitted to a fraction of a pixel, or null if there is none. */
export function fitEye(plane: Plane, candidate: Candidate, budget: Budget): Eye | null {
  let eye = fitOnce(plane, candidate, budget);
  if (eye && eye.score < UNMISTAKABLE_SCORE) {
    // A window that was off centre or of the wrong size gives a poor fit, but a better window.
    const { x0: x, y0: y, moduleSize } = eye.map;
    const second = fitOnce(plane, { x, y, moduleSize, score: 0 }, budget);
    if (second && second.score > eye.score) eye = second;
  }
  return eye && eye.score >= MIN_SCORE ? eye : null;
}
