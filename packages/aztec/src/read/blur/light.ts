import type { Nodes } from '../geometry/nodes.js';

/** The offset follows the light closely. The gain needs more modules to be told, and changes less. */
const OFFSET_WINDOW = [1, 0.6, 0.15, 0.02];
const GAIN_WINDOW = [1, 0.85, 0.5, 0.2];
/** Where few modules are known, the light stays what it was, with this many modules' weight. */
const INERTIA = 0.02;
const GAIN_INERTIA = 1;

/** The light at each node: a level is `offset` plus `gain` times what the blur makes of the modules. */
export class Light {
  readonly offset: Float64Array;
  readonly gain: Float64Array;
  /** For each node, the number of its modules, and the sums of their model, level, model squared, and product of the two. */
  private readonly sums: Float64Array[];
  private readonly gathered: Float64Array[];
  private usualGain: number;

  constructor(
    private readonly nodes: Nodes,
    offset: number,
    usualGain: number,
  ) {
    this.offset = nodes.field().fill(offset);
    this.usualGain = usualGain;
    this.gain = nodes.field().fill(usualGain);
    this.sums = Array.from({ length: 5 }, () => nodes.field());
    this.gathered = Array.from({ length: 5 }, () => nodes.field());
  }

  forget(node: number): void {
    for (const sum of this.sums) sum[node] = 0;
  }

  add(node: number, model: number, level: number): void {
    const { sums } = this;
    sums[0][node]++;
    sums[1][node] += model;
    sums[2][node] += level;
    sums[3][node] += model * model;
    sums[4][node] += model * level;
  }

  /** Regresses the levels on the model around each node within `within` of the centre. */
  fit(within: number): void {
    const { nodes, offset, gain, sums, gathered } = this;
    const [count, model, level, squares, products] = gathered;
    for (let i = 0; i < 3; i++) nodes.gather(sums[i], OFFSET_WINDOW, within, gathered[i]);
    let allSquares = 1e-3;
    let allProducts = 1e-3 * this.usualGain;
    for (let node = 0; node < count.length; node++) {
      const own = sums[0][node];
      const [meanModel, meanLevel] = own ? [model[node] / count[node], level[node] / count[node]] : [0, 0];
      squares[node] = sums[3][node] - 2 * meanModel * sums[1][node] + own * meanModel * meanModel;
      products[node] = sums[4][node] - meanModel * sums[2][node] - meanLevel * (sums[1][node] - own * meanModel);
      allSquares += squares[node];
      allProducts += products[node];
    }
    this.usualGain = Math.max(0.5, allProducts / allSquares);
    nodes.gather(squares, GAIN_WINDOW, within, squares);
    nodes.gather(products, GAIN_WINDOW, within, products);
    for (let node = 0; node < count.length; node++) {
      const fitted = (products[node] + GAIN_INERTIA * this.usualGain) / (squares[node] + GAIN_INERTIA);
      gain[node] = Math.max(0.2 * this.usualGain, fitted);
      offset[node] = (level[node] - gain[node] * model[node] + INERTIA * offset[node]) / (count[node] + INERTIA);
    }
  }
}
