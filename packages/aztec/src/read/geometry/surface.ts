import { solveNormalEquations } from './least-squares.js';
import { Mesh } from './mesh.js';
import type { Nodes } from './nodes.js';
import type { Perspective } from './perspective.js';
import { Wrinkles } from './wrinkles.js';

/** How far paper is expected to stray from a flat map. */
export interface Flexibility {
  /** For each degree of a polynomial from 0 on: the usual size of its terms at the symbol's edge, in radii of the symbol. */
  terms: readonly number[];
  /** The usual size, in modules, of wrinkles that the polynomial leaves over. */
  wrinkles: number;
}

/** A wrinkle moves several nodes alike, so it adds this many times its variance to each in the polynomial's fit. */
const WRINKLE_DOUBT = 3;

/** For one axis and each node: how many modules it is from the map, where it was measured, and one over that measure's variance. */
interface Axis {
  shift: Float64Array;
  measured: Float64Array;
  weight: Float64Array;
  wrinkles: Wrinkles;
}

/** A flat map bent by a polynomial, which predicts far, and by wrinkles, which follow the measurements nearby. */
export class Surface {
  readonly axes: readonly [Axis, Axis];
  private readonly count: number;
  private readonly wrinkles: number;
  /** For each node, each term's value there. */
  private readonly terms: Float64Array;
  private readonly system: Float64Array;
  private readonly rest: Float64Array;

  constructor(
    private readonly map: Perspective,
    private readonly nodes: Nodes,
    radius: number,
    flexibility: Flexibility,
  ) {
    this.wrinkles = flexibility.wrinkles;
    const axis = (): Axis => ({
      shift: nodes.field(),
      measured: nodes.field(),
      weight: nodes.field(),
      wrinkles: new Wrinkles(nodes, flexibility.wrinkles),
    });
    const { reach, spacing, side } = nodes;
    const degrees = flexibility.terms.length;
    this.axes = [axis(), axis()];
    this.count = (degrees * (degrees + 1)) / 2;
    this.terms = new Float64Array(side * side * this.count);
    this.system = new Float64Array(this.count * (this.count + 1));
    this.rest = nodes.field();
    // Each term is scaled to its usual size, so that one ridge of 1 holds them all.
    for (let node = 0, at = 0; node < side * side; node++) {
      const u = (((node % side) - reach) * spacing) / radius;
      const v = ((Math.floor(node / side) - reach) * spacing) / radius;
      this.terms[at++] = radius * flexibility.terms[0];
      for (let degree = 1; degree < degrees; degree++) {
        const ratio = flexibility.terms[degree] / flexibility.terms[degree - 1];
        for (let k = 0; k < degree; k++, at++) this.terms[at] = ratio * u * this.terms[at - degree];
        this.terms[at] = ratio * v * this.terms[at - degree - 1];
        at++;
      }
    }
  }

  /** Notes that a node lies `further` modules along an axis from where it is now. */
  measure(node: number, axis: number, further: number, weight: number): void {
    const own = this.axes[axis];
    own.measured[node] = own.shift[node] + further;
    own.weight[node] = weight;
  }

  /** Fits the measurements, and moves the nodes within `within` of the centre. */
  fit(within: number): void {
    for (const axis of this.axes) {
      this.fitPolynomial(axis, within);
      if (this.wrinkles > 0) this.addWrinkles(axis, within);
    }
  }

  toMesh(within: number = this.nodes.reach): Mesh {
    const { map, nodes } = this;
    const [alongU, alongV] = this.axes;
    const offsets = new Float64Array(2 * (2 * within + 1) ** 2);
    for (let j = -within, at = 0; j <= within; j++) {
      for (let i = -within, node = nodes.index(i, j); i <= within; i++, node++) {
        const u = i * nodes.spacing;
        const v = j * nodes.spacing;
        offsets[at++] = map.x(u + alongU.shift[node], v + alongV.shift[node]) - map.x(u, v);
        offsets[at++] = map.y(u + alongU.shift[node], v + alongV.shift[node]) - map.y(u, v);
      }
    }
    return new Mesh(map, nodes.spacing, within, offsets);
  }

  private fitPolynomial({ shift, measured, weight }: Axis, within: number): void {
    const { nodes, count, terms, system } = this;
    system.fill(0);
    for (let node = 0; node < weight.length; node++) {
      if (weight[node] === 0) continue;
      const sure = 1 / (1 / weight[node] + WRINKLE_DOUBT * this.wrinkles ** 2);
      for (let i = 0, first = node * count; i < count; i++) {
        const weighted = sure * terms[first + i];
        for (let j = i; j < count; j++) system[i * (count + 1) + j] += weighted * terms[first + j];
        system[i * (count + 1) + count] += weighted * measured[node];
      }
    }
    for (let i = 0; i < count; i++) system[i * (count + 2)] += 1;
    solveNormalEquations(system, count);
    for (let j = -within; j <= within; j++) {
      for (let node = nodes.index(-within, j), end = node + 2 * within; node <= end; node++) {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += terms[node * count + i] * system[i * (count + 1) + count];
        shift[node] = sum;
      }
    }
  }

  private addWrinkles({ shift, measured, weight, wrinkles }: Axis, within: number): void {
    const { rest } = this;
    for (let node = 0; node < rest.length; node++) rest[node] = measured[node] - shift[node];
    wrinkles.fit(rest, weight, within);
    for (let node = 0; node < rest.length; node++) shift[node] += wrinkles.shifts[node];
  }
}
