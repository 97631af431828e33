import type { Budget } from '../common/budget.js';
import { Mesh } from '../geometry/mesh.js';
import { type Perspective, PerspectiveFit } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { type EdgeLock, PATCH_COST } from './edge-lock.js';
import { type Anchor, aim, calibrate } from './fit-flat.js';

/** How much a measured node counts in predicting one that is 0, 1 or 2 nodes away along an axis: a Gaussian. */
const KERNEL = [1, 0.66, 0.19];
/** A measured node always counts a little, so that a prediction carries on across a blank area. */
const LEAST_WEIGHT = 0.02;
/** Pulls a local slope toward the perspective map's where few neighbours say otherwise. */
const SLOPE_RIDGE = 0.08;
/** The perspective map is fitted again whenever the measured nodes have grown by this factor. */
const REFIT_GROWTH = 1.6;
const NODE_COST = PATCH_COST + 120;

const fit = /* @__PURE__ */ new PerspectiveFit();

/** Grows a mesh from the eye outward, always at the node whose measured neighbours are most trustworthy. */
class MeshGrower {
  private map: Perspective;
  private readonly side: number;
  private readonly spacing: number;
  private readonly lock: EdgeLock;
  /** For each node: where it was measured, as pixels to add to the map's x and y. */
  private readonly measured: Float64Array;
  private readonly weights: Float64Array;
  /** The local fit that `predict` leaves: the x offset and its slopes per node along u and v, then the same for y. */
  private readonly local = new Float64Array(6);

  constructor(
    plane: Plane,
    anchor: Anchor,
    private readonly reach: number,
    spacing: number,
    private readonly radius: number,
  ) {
    this.side = 2 * reach + 1;
    this.spacing = spacing;
    this.map = anchor.map;
    this.lock = calibrate(plane, anchor);
    this.measured = new Float64Array(2 * this.side * this.side);
    this.weights = new Float64Array(this.side * this.side);
  }

  grow(): void {
    const side = this.side;
    const { reach } = this;
    const weights = this.weights;
    const support = new Float64Array(side * side);
    const frontier = [reach * side + reach];
    for (let count = 1, nextRefit = 9; frontier.length > 0; count++) {
      let best = 0;
      for (let i = 1; i < frontier.length; i++) if (support[frontier[i]] > support[frontier[best]]) best = i;
      const node = frontier[best];
      frontier[best] = frontier[frontier.length - 1];
      frontier.pop();
      const column = node % side;
      const row = (node - column) / side;
      this.measure(column, row);
      for (let j = Math.max(0, row - 1); j <= Math.min(side - 1, row + 1); j++) {
        for (let i = Math.max(0, column - 1); i <= Math.min(side - 1, column + 1); i++) {
          const next = j * side + i;
          if (weights[next] > 0) continue;
          // Nodes near the centre get a head start, which keeps the grown area round.
          if (support[next] === 0) {
            frontier.push(next);
            support[next] = 1000 - 0.3 * Math.sqrt((i - reach) ** 2 + (j - reach) ** 2);
          }
          support[next] += Math.min(1, weights[node]);
        }
      }
      if (count < nextRefit) continue;
      this.refit();
      nextRefit = Math.ceil(count * REFIT_GROWTH);
    }
  }

  toMesh(): Mesh {
    const side = this.side;
    const local = this.local;
    const offsets = new Float64Array(2 * side * side);
    for (let node = 0; node < side * side; node++) {
      this.predict(node % side, Math.floor(node / side));
      offsets[2 * node] = local[0];
      offsets[2 * node + 1] = local[3];
    }
    return new Mesh(this.map, this.spacing, this.reach, offsets);
  }

  /** Fits a plane to the offsets of the measured nodes around one node, by weighted least squares. */
  private predict(column: number, row: number): void {
    const side = this.side;
    const weights = this.weights;
    const local = this.local;
    const measured = this.measured;
    const span = KERNEL.length - 1;
    let total = 1e-6;
    let su = 0;
    let sv = 0;
    let suu = 0;
    let suv = 0;
    let svv = 0;
    let sx = 0;
    let sxu = 0;
    let sxv = 0;
    let sy = 0;
    let syu = 0;
    let syv = 0;
    for (let v = Math.max(-span, -row); v <= Math.min(span, side - 1 - row); v++) {
      for (let u = Math.max(-span, -column); u <= Math.min(span, side - 1 - column); u++) {
        const node = (row + v) * side + column + u;
        if (weights[node] === 0) continue;
        const weight = weights[node] * KERNEL[Math.abs(u)] * KERNEL[Math.abs(v)];
        const x = weight * measured[2 * node];
        const y = weight * measured[2 * node + 1];
        total += weight;
        su += weight * u;
        sv += weight * v;
        suu += weight * u * u;
        suv += weight * u * v;
        svv += weight * v * v;
        sx += x;
        sxu += x * u;
        sxv += x * v;
        sy += y;
        syu += y * u;
        syv += y * v;
      }
    }
    const meanU = su / total;
    const meanV = sv / total;
    const uu = suu - su * meanU + SLOPE_RIDGE;
    const uv = suv - su * meanV;
    const vv = svv - sv * meanV + SLOPE_RIDGE;
    const norm = 1 / (uu * vv - uv * uv);
    for (let at = 0; at < 6; at += 3) {
      const sum = at === 0 ? sx : sy;
      const alongU = (at === 0 ? sxu : syu) - sum * meanU;
      const alongV = (at === 0 ? sxv : syv) - sum * meanV;
      local[at + 1] = (vv * alongU - uv * alongV) * norm;
      local[at + 2] = (uu * alongV - uv * alongU) * norm;
      local[at] = sum / total - local[at + 1] * meanU - local[at + 2] * meanV;
    }
  }

  private measure(column: number, row: number): void {
    const local = this.local;
    const { reach, radius } = this;
    const lock = this.lock;
    const spacing = this.spacing;
    const u = (column - reach) * spacing;
    const v = (row - reach) * spacing;
    // The outermost nodes are measured a little way in, so that the patch stays off whatever surrounds the symbol.
    const inU = Math.max(1 - radius, Math.min(radius - 1, u));
    const inV = Math.max(1 - radius, Math.min(radius - 1, v));
    this.predict(column, row);
    aim(lock, this.map, inU, inV);
    lock.x += local[0] + (local[1] * (inU - u) + local[2] * (inV - v)) / spacing;
    lock.y += local[3] + (local[4] * (inU - u) + local[5] * (inV - v)) / spacing;
    lock.xu += local[1] / spacing;
    lock.xv += local[2] / spacing;
    lock.yu += local[4] / spacing;
    lock.yv += local[5] / spacing;
    lock.measure(false);

    const weight = (lock.weightU + lock.weightV) / 2 + LEAST_WEIGHT;
    const shiftU = lock.shiftU * Math.min(1, lock.weightU / weight);
    const shiftV = lock.shiftV * Math.min(1, lock.weightV / weight);
    const node = row * this.side + column;
    this.measured[2 * node] = local[0] + shiftU * lock.xu + shiftV * lock.xv;
    this.measured[2 * node + 1] = local[3] + shiftU * lock.yu + shiftV * lock.yv;
    this.weights[node] = weight || LEAST_WEIGHT;
  }

  /** Moves as much of the offsets as it can into the map, which predicts farther than a local fit does. */
  private refit(): void {
    const side = this.side;
    const { reach } = this;
    const weights = this.weights;
    const measured = this.measured;
    const map = this.map;
    const spacing = this.spacing;
    const inverse = map.inverse();
    for (let pass = 0; pass < 2; pass++) {
      if (pass === 1) this.map = fit.correct(map);
      for (let node = 0; node < side * side; node++) {
        if (weights[node] === 0) continue;
        const u = ((node % side) - reach) * spacing;
        const v = (Math.floor(node / side) - reach) * spacing;
        const x = map.x(u, v) + measured[2 * node];
        const y = map.y(u, v) + measured[2 * node + 1];
        if (pass === 0) fit.place(inverse, u, v, x, y, weights[node]);
        else {
          measured[2 * node] = x - this.map.x(u, v);
          measured[2 * node + 1] = y - this.map.y(u, v);
        }
      }
    }
  }
}

/**
 * A mesh over the modules within `radius` of the eye. It follows bent paper at a small part of the tracer's cost, and
 * through noise that the tracer cannot see through, since each node is averaged with its neighbours.
 * @param spacing Modules between nodes.
 */
export function growMesh(plane: Plane, anchor: Anchor, radius: number, spacing: number, budget: Budget): Mesh {
  const reach = Math.ceil((radius - 1) / spacing);
  const grower = new MeshGrower(plane, anchor, reach, spacing, radius);
  grower.grow();
  budget.spend((2 * reach + 1) ** 2 * NODE_COST);
  return grower.toMesh();
}
