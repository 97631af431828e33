import { type Perspective, PerspectiveFit, type Point } from './perspective.js';

/** Where a symbol's modules lie in the image: a perspective map, bent by offsets at a square grid of nodes. */
export class Mesh {
  /**
   * @param spacing Modules between nodes.
   * @param reach Nodes from the centre to each side. A flat mesh has no offsets.
   * @param offsets For each node, in reading order, the pixels to add to the map's x and y.
   */
  constructor(
    readonly map: Perspective,
    readonly spacing = 1,
    readonly reach = 0,
    readonly offsets: Float64Array | null = null,
  ) {}

  /** Writes x, y pairs for `count` points, one module apart, from (u, v) to the right. */
  row(u: number, v: number, count: number, out: Float64Array): void {
    const { map, spacing, reach, offsets } = this;
    map.row(u, v, count, out, 0);
    if (!offsets) return;
    const side = 2 * reach + 1;
    const top = Math.max(0, Math.min(side - 2, Math.floor(v / spacing + reach)));
    const down = v / spacing + reach - top;
    const perModule = 1 / spacing;
    for (let i = 0; i < count; i++) {
      const column = (u + i) * perModule + reach;
      const left = Math.max(0, Math.min(side - 2, column | 0));
      const across = column - left;
      for (let axis = 0, at = 2 * (top * side + left); axis < 2; axis++, at++) {
        const upper = offsets[at] + (offsets[at + 2] - offsets[at]) * across;
        const lower = offsets[at + 2 * side] + (offsets[at + 2 * side + 2] - offsets[at + 2 * side]) * across;
        out[2 * i + axis] += upper + (lower - upper) * down;
      }
    }
  }

  /** The flat map that comes closest to the mesh within `radius` of module (u, v), with that module as its origin. */
  flatAround(u: number, v: number, radius: number): Perspective {
    const fit = new PerspectiveFit();
    const map = this.map.from(u, v);
    const inverse = map.inverse();
    for (let j = -radius; j <= radius; j += radius / 2) {
      for (let i = -radius; i <= radius; i += radius / 2) {
        const { x, y } = this.point(u + i, v + j);
        fit.place(inverse, i, j, x, y, 4);
      }
    }
    return fit.correct(map);
  }

  point(u: number, v: number): Point {
    this.row(u, v, 1, pair);
    return { x: pair[0], y: pair[1] };
  }
}

const pair = /* @__PURE__ */ new Float64Array(2);
