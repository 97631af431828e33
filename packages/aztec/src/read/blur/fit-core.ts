import { fixedModule, modeRadius } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import {
  autocorrelate,
  BLUR_TAPS,
  type Kernel,
  kernelOf,
  LAG_SIDE,
  lagIndex,
  OFFSETS,
  usualBlurs,
} from '../common/kernel.js';
import { lazily } from '../common/scratch.js';
import { Mesh } from '../geometry/mesh.js';
import type { Perspective } from '../geometry/perspective.js';
import type { Flexibility } from '../geometry/surface.js';
import { type ModuleGrid, sampleModules } from '../grid/modules.js';
import type { Plane } from '../pixels/plane.js';
import { smoothed } from '../pixels/resample.js';
import { type BlurModel, Matcher } from './matcher.js';

/** A blur, fitted to the 15×15 modules of the core. */
export interface CoreFit extends BlurModel {
  /** The modules in reading order, from -1 to 1. */
  core: Float32Array;
  /** The share of the levels' variance that the fit does not explain. */
  unexplained: number;
}

/** What a usual blur makes of an eye and of random modules. */
interface Signature {
  kernel: Kernel;
  compact: boolean;
  /** The levels within the eye's last ring but one, in reading order. */
  eye: number[];
  lags: Float64Array;
}

const CORE_RADIUS = 7;
const SAMPLED_RADIUS = 9;
const RIGID: Flexibility = { terms: [0.02, 0.04, 0.02], wrinkles: 0 };
/** The nearest lags tell most of a blur. */
const LAGS = 11;
/** The eye's modules are known, so it counts for more than the texture. */
const EYE_WEIGHT = 3;
/** Most symbols are dark on light. */
const INVERTED_COST = 0.1;
/** This many of the likeliest blurs are fitted, in this many rounds each. */
const STARTS = 4;
const ROUNDS = 4;

function squareOf(radius: number): number[][] {
  const side = 2 * radius + 1;
  return Array.from({ length: side * side }, (_, i) => [(i % side) - radius, Math.floor(i / side) - radius]);
}

function signatureOf(kernel: Kernel, compact: boolean): Signature {
  const inkAt = (u: number, v: number): number => 2 * Number(fixedModule(compact, u, v) ?? 0.5) - 1;
  const eye = squareOf(modeRadius(compact) - 2).map(([u, v]) => {
    let sum = -kernel[0] * inkAt(u, v);
    for (let k = 0; k < BLUR_TAPS; k++)
      sum += kernel[k] * (inkAt(u + OFFSETS[k][0], v + OFFSETS[k][1]) + inkAt(u - OFFSETS[k][0], v - OFFSETS[k][1]));
    return sum;
  });
  return { kernel, compact, eye, lags: autocorrelate(kernel, new Float64Array(LAG_SIDE * LAG_SIDE)) };
}

const signatures = /* @__PURE__ */ lazily(() =>
  [true, false].flatMap((compact) => usualBlurs().map((spread) => signatureOf(kernelOf(spread), compact))),
);

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The levels of the eye, and the mean and the covariances of the three rings around it. */
function observe(
  { side, levels }: ModuleGrid,
  compact: boolean,
): { eye: number[]; mean: number; covariances: number[] } {
  const first = modeRadius(compact);
  const levelAt = (u: number, v: number): number => levels[((side * side) >> 1) + v * side + u];
  const isData = (u: number, v: number): boolean => Math.abs(Math.max(Math.abs(u), Math.abs(v)) - first - 1) <= 1;
  const data = squareOf(first + 2).filter(([u, v]) => isData(u, v));
  const mean = meanOf(data.map(([u, v]) => levelAt(u, v)));
  const covariances = OFFSETS.slice(0, LAGS).map(([du, dv]) =>
    meanOf(
      data
        .filter(([u, v]) => isData(u + du, v + dv))
        .map(([u, v]) => (levelAt(u, v) - mean) * (levelAt(u + du, v + dv) - mean)),
    ),
  );
  return { eye: squareOf(first - 2).map(([u, v]) => levelAt(u, v)), mean, covariances };
}

/** The usual blurs, in both polarities, by how well they foretell the eye's levels and the texture around it. */
function likelyModels(plane: Plane, map: Perspective): BlurModel[] {
  const grid = sampleModules(plane, new Mesh(map), SAMPLED_RADIUS, true, 0.25);
  const seen = [observe(grid, false), observe(grid, true)];
  return signatures()
    .flatMap(({ kernel, compact, eye, lags }) => {
      const { eye: levels, mean, covariances } = seen[Number(compact)];
      const power = lags[lagIndex(0, 0)];
      const gain = Math.sqrt((covariances[0] + 0.1) / power);
      let texture = 0;
      for (let k = 1; k < LAGS; k++)
        texture += (covariances[k] / (covariances[0] + 0.1) - lags[lagIndex(...OFFSETS[k])] / power) ** 2;
      return [-1, 1].map((sign) => {
        let sum = 0;
        let squares = 0;
        for (let i = 0; i < eye.length; i++) {
          const misfit = (sign * levels[i]) / gain - eye[i];
          sum += misfit / eye.length;
          squares += (misfit * misfit) / eye.length;
        }
        const model: BlurModel = { map, inverted: sign > 0, compact, kernel, offset: sign * mean, gain };
        return { model, cost: texture + (EYE_WEIGHT * (squares - sum * sum)) / power + (sign > 0 ? INVERTED_COST : 0) };
      });
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ model }) => model);
}

function fitFrom(plane: Plane, start: BlurModel, budget: Budget): CoreFit {
  const matcher = new Matcher(plane, start, CORE_RADIUS, RIGID, budget);
  matcher.review(ROUNDS, true);
  const centre = matcher.nodes.index(0, 0);
  return {
    ...start,
    map: matcher.mesh.flatAround(0, 0, CORE_RADIUS - 1),
    kernel: matcher.kernel,
    offset: matcher.light.offset[centre],
    gain: matcher.light.gain[centre],
    core: Float32Array.from(squareOf(CORE_RADIUS), ([u, v]) => matcher.evidenceAt(u, v)),
    unexplained: matcher.unexplained(),
  };
}

const fits = /* @__PURE__ */ new WeakMap<Eye, CoreFit[]>();

/**
 * The blurs that explain the core around an eye, the best first. Blur can swap the rings' colours, so the eye's
 * polarity is not taken on trust.
 */
export function fitCore(source: Plane, eye: Eye, budget: Budget): CoreFit[] {
  const known = fits.get(eye);
  if (known) return known;
  const plane = smoothed(source, eye.map, SAMPLED_RADIUS, budget);
  const found = likelyModels(plane, eye.map)
    .slice(0, STARTS)
    .map((start) => fitFrom(plane, start, budget))
    .sort((a, b) => a.unexplained - b.unexplained);
  fits.set(eye, found);
  return found;
}
