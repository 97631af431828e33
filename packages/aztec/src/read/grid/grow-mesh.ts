import type { Budget } from '../common/budget.js';
import { solveNormalEquations } from '../geometry/least-squares.js';
import { Mesh } from '../geometry/mesh.js';
import { Nodes } from '../geometry/nodes.js';
import type { Plane } from '../pixels/plane.js';
import { PATCH_COST } from './edge-lock.js';
import { type Anchor, aim, calibrate } from './fit-flat.js';

/** How much a measured node counts in predicting one that is 0, 1 or 2 nodes away along an axis: a Gaussian. */
const KERNEL = [1, 0.66, 0.19];
/** A measured node always counts a little, so that a prediction carries on across a blank area. */
const LEAST_WEIGHT = 0.02;
/** Pulls a local slope toward the perspective map's where few neighbours say otherwise. */
const SLOPE_RIDGE = 0.03;
const NODE_COST = PATCH_COST + 120;

/** An offset at a node, and how it changes from there to the next node along u and along v. */
type Slope = [offset: number, alongU: number, alongV: number];

const system = /* @__PURE__ */ new Float64Array(12);

/** Fits a plane to the measured values around a node, by weighted least squares. */
function predict(nodes: Nodes, values: Float64Array, weights: Float64Array, i: number, j: number): Slope {
  const span = KERNEL.length - 1;
  system.fill(0);
  system[0] = 1e-6;
  system[5] = system[10] = SLOPE_RIDGE;
  for (let v = Math.max(-span, -nodes.reach - j); v <= Math.min(span, nodes.reach - j); v++) {
    for (let u = Math.max(-span, -nodes.reach - i); u <= Math.min(span, nodes.reach - i); u++) {
      const node = nodes.index(i + u, j + v);
      if (weights[node] === 0) continue;
      const weight = weights[node] * KERNEL[Math.abs(u)] * KERNEL[Math.abs(v)];
      system[0] += weight;
      system[1] += weight * u;
      system[2] += weight * v;
      system[3] += weight * values[node];
      system[5] += weight * u * u;
      system[6] += weight * u * v;
      system[7] += weight * u * values[node];
      system[10] += weight * v * v;
      system[11] += weight * v * values[node];
    }
  }
  solveNormalEquations(system, 3);
  return [system[3], system[7], system[11]];
}

/**
 * A mesh over the modules within `radius` of the eye. It is measured one ring of nodes at a time, each where its
 * neighbours predict it. That follows bent paper at a small part of the tracer's cost, and through noise and blur that
 * the tracer cannot see through, since each node is averaged with its neighbours.
 * @param spacing Modules between nodes.
 */
export function growMesh(plane: Plane, anchor: Anchor, radius: number, spacing: number, budget: Budget): Mesh {
  const nodes = new Nodes(spacing, Math.ceil((radius - 1) / spacing));
  const { reach } = nodes;
  const [xs, ys, weights] = [nodes.field(), nodes.field(), nodes.field()];
  const lock = calibrate(plane, anchor);

  const measure = (i: number, j: number): void => {
    const [x, xu, xv] = predict(nodes, xs, weights, i, j);
    const [y, yu, yv] = predict(nodes, ys, weights, i, j);
    const u = nodes.placeOf(i, radius);
    const v = nodes.placeOf(j, radius);
    aim(lock, anchor.map, u, v);
    lock.x += x + xu * (u / spacing - i) + xv * (v / spacing - j);
    lock.y += y + yu * (u / spacing - i) + yv * (v / spacing - j);
    lock.xu += xu / spacing;
    lock.xv += xv / spacing;
    lock.yu += yu / spacing;
    lock.yv += yv / spacing;
    lock.measure(false);

    const node = nodes.index(i, j);
    weights[node] = (lock.weightU + lock.weightV) / 2 + LEAST_WEIGHT;
    const shiftU = lock.shiftU * Math.min(1, lock.weightU / weights[node]);
    const shiftV = lock.shiftV * Math.min(1, lock.weightV / weights[node]);
    xs[node] = x + shiftU * lock.xu + shiftV * lock.xv;
    ys[node] = y + shiftU * lock.yu + shiftV * lock.yv;
  };
  measure(0, 0);
  for (let ring = 1; ring <= reach; ring++) {
    // From the middle of each side to the corners, which have the fewest neighbours.
    for (let count = 0; count < 2 * ring; count++) {
      const along = count & 1 ? (count + 1) >> 1 : 0 - (count >> 1);
      measure(along, -ring);
      measure(ring, along);
      measure(-along, ring);
      measure(-ring, -along);
    }
  }
  budget.spend(nodes.side ** 2 * NODE_COST);

  const offsets = new Float64Array(2 * weights.length);
  for (let j = -reach, at = 0; j <= reach; j++)
    for (let i = -reach; i <= reach; i++)
      for (const values of [xs, ys]) offsets[at++] = predict(nodes, values, weights, i, j)[0];
  return new Mesh(anchor.map, spacing, reach, offsets);
}
