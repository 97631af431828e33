import type { Budget } from '../common/budget.js';
import { Mesh } from '../geometry/mesh.js';
import { Nodes } from '../geometry/nodes.js';
import type { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { BASIS_COST, type Basis, LatticeProbe, type MeasuredBasis } from './local-lattice.js';

/** A node that fits less well is measured again whenever it gains a neighbour. */
const SETTLED_QUALITY = 0.55;
/** If so many of the first nodes, which are the best, fit less well than this on average, there is no sharp edge to trace. */
const TRIAL = { nodes: 100, quality: 0.32 };
/** Modules between nodes. */
const SPACING = 2;

/**
 * Traces a lattice from the eye outward. Each node has a pitch and a slant of its own, and the node that fits best is
 * always taken next, so the mesh crosses a crease where that is safest and spreads from there.
 */
class Tracer {
  private readonly taken: (MeasuredBasis | undefined)[];
  private readonly probe: LatticeProbe;

  constructor(
    plane: Plane,
    private readonly map: Perspective,
    private readonly nodes: Nodes,
    private readonly radius: number,
    private readonly budget: Budget,
  ) {
    this.taken = new Array(nodes.side * nodes.side).fill(undefined);
    this.probe = new LatticeProbe(plane);
  }

  /** Returns whether the lattice was clear enough to be traced. */
  trace(): boolean {
    const { map, nodes, taken } = this;
    // The nodes that have been measured, and are not taken yet.
    const waiting = new Map<number, MeasuredBasis>();
    waiting.set(nodes.index(0, 0), this.probe.measure({ ...map.affine, x: map.x0, y: map.y0 }, 0, 0));
    for (let count = 1, total = 0; waiting.size > 0; count++) {
      let node = 0;
      let quality = -1;
      waiting.forEach((basis, at) => {
        if (!(basis.quality <= quality)) [node, quality] = [at, basis.quality];
      });
      total += quality;
      if (count === TRIAL.nodes && total < count * TRIAL.quality) return false;
      taken[node] = waiting.get(node);
      waiting.delete(node);
      for (const next of this.neighbours(node, false))
        if (!taken[next] && (waiting.get(next)?.quality ?? 0) < SETTLED_QUALITY) waiting.set(next, this.measure(next));
    }
    // Those that were taken early had neighbours on one side only.
    taken.forEach((basis, node) => {
      if ((basis as MeasuredBasis).quality < SETTLED_QUALITY) taken[node] = this.measure(node);
    });
    return true;
  }

  toMesh(): Mesh {
    const { map, nodes } = this;
    const { side, reach, spacing } = nodes;
    const offsets = (this.taken as MeasuredBasis[]).flatMap(({ x, y, xu, yu, xv, yv }, node) => {
      const [column, row] = [node % side, Math.floor(node / side)];
      const [u, v] = [(column - reach) * spacing, (row - reach) * spacing];
      // The outermost nodes were measured a little way inside the symbol.
      const [du, dv] = [u - this.placeOf(column), v - this.placeOf(row)];
      return [x + du * xu + dv * xv - map.x(u, v), y + du * yu + dv * yv - map.y(u, v)];
    });
    return new Mesh(map, spacing, reach, Float64Array.from(offsets));
  }

  private placeOf(line: number): number {
    return this.nodes.placeOf(line - this.nodes.reach, this.radius);
  }

  private neighbours(node: number, diagonals: boolean): number[] {
    const { side } = this.nodes;
    const column = node % side;
    const row = Math.floor(node / side);
    const found: number[] = [];
    for (let j = Math.max(0, row - 1); j <= Math.min(side - 1, row + 1); j++) {
      for (let i = Math.max(0, column - 1); i <= Math.min(side - 1, column + 1); i++)
        if (diagonals ? i !== column || j !== row : (i === column) !== (j === row)) found.push(j * side + i);
    }
    return found;
  }

  /** Predicts a node from the neighbours that are taken, and measures it there. */
  private measure(node: number): MeasuredBasis {
    const { side } = this.nodes;
    const sum: Basis = { x: 0, y: 0, xu: 0, yu: 0, xv: 0, yv: 0 };
    let total = 0;
    let fromU = 0;
    let fromV = 0;
    for (const other of this.neighbours(node, true)) {
      const basis = this.taken[other];
      if (!basis) continue;
      const du = this.placeOf(node % side) - this.placeOf(other % side);
      const dv = this.placeOf(Math.floor(node / side)) - this.placeOf(Math.floor(other / side));
      const weight = (basis.quality ** 3 + 1e-4) / (du * du + dv * dv);
      sum.x += weight * (basis.x + du * basis.xu + dv * basis.xv);
      sum.y += weight * (basis.y + du * basis.yu + dv * basis.yv);
      sum.xu += weight * basis.xu;
      sum.yu += weight * basis.yu;
      sum.xv += weight * basis.xv;
      sum.yv += weight * basis.yv;
      fromU += weight * du;
      fromV += weight * dv;
      total += weight;
    }
    const { x, y, xu, yu, xv, yv } = sum;
    this.budget.spend(BASIS_COST);
    const predicted = { x: x / total, y: y / total, xu: xu / total, yu: yu / total, xv: xv / total, yv: yv / total };
    return this.probe.measure(predicted, fromU / total, fromV / total);
  }
}

/** A mesh over the modules within `radius` of the eye, on creased paper, or null if their edges are not sharp enough. */
export function traceMesh(plane: Plane, map: Perspective, radius: number, budget: Budget): Mesh | null {
  const tracer = new Tracer(plane, map, new Nodes(SPACING, Math.ceil((radius - 1) / SPACING)), radius, budget);
  return tracer.trace() ? tracer.toMesh() : null;
}
