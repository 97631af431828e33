import { byMatching } from '../blur/attempt.js';
import { lazily } from '../common/scratch.js';
import { Mesh } from '../geometry/mesh.js';
import { type Attempt, byEdges, type Geometry } from '../grid/attempt.js';
import { fitFlat } from '../grid/fit-flat.js';
import { growMesh } from '../grid/grow-mesh.js';
import { pixelMesh } from '../grid/pixel-mesh.js';
import { traceMeshes } from '../grid/trace-mesh.js';
import { inEvenLight } from './even-light.js';

/** An eye's own map often holds this many modules out. */
const MAX_RADIUS_FROM_EYE = 11;

const ofEye: Geometry = (_, radius, { eye, certain }) =>
  certain && radius <= MAX_RADIUS_FROM_EYE ? [new Mesh(eye.map)] : [];
const ofPixels: Geometry = (plane, radius, { eye, budget }) => [pixelMesh(plane, eye.map, radius, budget)];
const traced: Geometry = (plane, radius, { eye, budget }) => traceMeshes(plane, eye.map, radius, budget);

function level(density: number, patch?: number): Geometry {
  return (plane, radius, { eye, budget }) => [fitFlat(plane, eye, radius, density, budget, patch)];
}

function bent(spacing: number, window: number, relax = true, patch?: number): Geometry {
  return (plane, radius, { eye, budget }) => [growMesh(plane, eye, radius, { spacing, window, patch }, relax, budget)];
}

/** The lists that the plans are made of. Each is in the order of work. */
export interface Attempts {
  quick: Attempt[];
  usual: Attempt[];
  all: Attempt[];
  /** For heavy blur: the first, and then the rest. */
  blur: Attempt[];
  /** For a poor eye with a guessed mode message. */
  longShots: Attempt[];
  /** For any frame of video: the eye's own map, the flat fit, and those that follow them. */
  live: [eyeOnly: Attempt, flat: Attempt, ...others: Attempt[]];
  /** For frames of video added up, which are flat but may be noisy or blurred. */
  stacked: Attempt[];
}

function makeAttempts(): Attempts {
  const eyeOnly = byEdges({ geometry: ofEye, threshold: true });
  // A read that needed repair may owe that to a poor mesh. The eye's own map is the likeliest to be poor.
  const flat = byEdges({ geometry: level(1), threshold: true, improvesBelow: 1 });
  const gentlyBent = byEdges({
    geometry: bent(4, 1.1, false),
    threshold: true,
    sharpen: 0.5,
    improvesBelow: 0.25,
  });
  const unsmoothed = byEdges({ geometry: ofPixels, threshold: true });
  const flatAndNoisy = byEdges({
    geometry: level(4),
    resample: true,
    spread: 0.2,
    sharpen: 0.5,
  });
  const curved = byEdges({ geometry: bent(3, 0.9), resample: true, sharpen: 0.3 });
  const bentAndBlurred = byEdges({ geometry: bent(4, 2), resample: true, sharpen: 0.8 });
  const crumpled = byEdges({ geometry: bent(2, 1), sharpen: 0.3 });
  const folded = byEdges({ geometry: bent(2, 0.9, true, 1), sharpen: 0.3 });
  const bentAndNoisy = byEdges({ geometry: bent(3, 1.5), resample: true, spread: 0.25, sharpen: 0.5 });

  const blurred = byMatching({
    flexibility: { terms: [0.02, 0.04, 0.05, 0.015], wrinkles: 0 },
    start: 0,
    rounds: 2,
    step: 3,
  });
  const curving = [0.02, 0.04, 0.15, 0.08, 0.02];
  const blurredAndBent = byMatching({ flexibility: { terms: curving, wrinkles: 0.15 }, start: 0, rounds: 2, step: 1 });
  const blurredAndCurved = byMatching({ flexibility: { terms: curving, wrinkles: 0 }, start: 1, rounds: 3, step: 1 });
  const creasedOrWrapped = byEdges({ geometry: traced, threshold: true, sharpen: 0.3 });
  const shadowed = inEvenLight([gentlyBent, blurredAndBent]);

  const live: Attempts['live'] = [eyeOnly, flat, gentlyBent, unsmoothed, flatAndNoisy, curved];
  const usual = [...live, bentAndBlurred, crumpled, folded, creasedOrWrapped, blurred, shadowed];
  const blur = [blurred, blurredAndBent, blurredAndCurved];
  const all = [...usual, bentAndNoisy, blurredAndBent, blurredAndCurved, inEvenLight([curved, blurredAndCurved])];
  return {
    quick: [eyeOnly, flat, gentlyBent],
    usual,
    all,
    blur,
    longShots: [gentlyBent, blurred],
    live,
    stacked: [flat, flatAndNoisy, gentlyBent, blurred],
  };
}

/** For a frame that must be cheap: the equalizer and its erasures cost several times a clear read. */
export function lightAttempts(): Attempt[] {
  return [bent(4, 1.1, false), ofPixels].map((geometry) => byEdges({ geometry, threshold: true }));
}

/** A flat fit from a third of the samples, which is enough for a clear ticket. */
export function roughlyFlat(): Attempt {
  return byEdges({ geometry: level(1, 1), threshold: true });
}

export const attempts: () => Attempts = /* @__PURE__ */ lazily(makeAttempts);
