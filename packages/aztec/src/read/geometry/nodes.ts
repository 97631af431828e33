/** A square of nodes around the eye, `spacing` modules apart and `reach` of them each way, with values in reading order. */
export class Nodes {
  readonly side: number;
  private readonly rows: Float64Array;

  constructor(
    readonly spacing: number,
    readonly reach: number,
  ) {
    this.side = 2 * reach + 1;
    this.rows = this.field();
  }

  field(): Float64Array {
    return new Float64Array(this.side * this.side);
  }

  index(i: number, j: number): number {
    return (j + this.reach) * this.side + i + this.reach;
  }

  /**
   * How many modules out the `i`-th row or column of nodes is measured. The outermost stay a little way inside a symbol
   * of this radius, off whatever surrounds it.
   */
  placeOf(i: number, radius: number): number {
    return Math.max(1 - radius, Math.min(radius - 1, i * this.spacing));
  }

  /**
   * For each node within `within` of the centre, the weighted sum of the values around it. `out` may be `values`.
   * @param window The weights, from the node itself outward.
   */
  gather(values: Float64Array, window: readonly number[], within: number, out: Float64Array): void {
    this.gatherLines(values, window, within, this.rows, 1, this.side);
    this.gatherLines(this.rows, window, within, out, this.side, 1);
  }

  private gatherLines(
    from: Float64Array,
    window: readonly number[],
    within: number,
    to: Float64Array,
    along: number,
    across: number,
  ): void {
    const centre = this.index(0, 0);
    for (let line = -within; line <= within; line++) {
      for (let i = -within, at = centre + line * across - within * along; i <= within; i++, at += along) {
        let sum = window[0] * from[at];
        for (let k = Math.min(window.length - 1, within - i); k > 0; k--) sum += window[k] * from[at + k * along];
        for (let k = Math.min(window.length - 1, within + i); k > 0; k--) sum += window[k] * from[at - k * along];
        to[at] = sum;
      }
    }
  }
}
