import { solveNormalEquations } from './least-squares.js';

/** A place in a picture. */
export interface Point {
  /** From the left edge. */
  x: number;
  /** From the top edge. */
  y: number;
}

export type Corners = [Point, Point, Point, Point];

/** A perspective map from modules, counted from the eye's centre, to image pixels. */
export class Perspective {
  /** x = (xu · u + xv · v + x0) / w, and likewise y, where w = wu · u + wv · v + 1. */
  constructor(
    readonly xu: number,
    readonly xv: number,
    readonly x0: number,
    readonly yu: number,
    readonly yv: number,
    readonly y0: number,
    readonly wu = 0,
    readonly wv = 0,
  ) {}

  x(u: number, v: number): number {
    return (this.xu * u + this.xv * v + this.x0) / (this.wu * u + this.wv * v + 1);
  }

  y(u: number, v: number): number {
    return (this.yu * u + this.yv * v + this.y0) / (this.wu * u + this.wv * v + 1);
  }

  /** The side, in pixels, of a square as large as the centre module. */
  get moduleSize(): number {
    const { xu, xv, yu, yv } = this.affine;
    return Math.sqrt(Math.abs(xu * yv - xv * yu));
  }

  /** The map as it is at its origin, without the perspective, which a few modules tell poorly. */
  get affine(): Perspective {
    const { xu, xv, x0, yu, yv, y0, wu, wv } = this;
    return new Perspective(xu - x0 * wu, xv - x0 * wv, x0, yu - y0 * wu, yv - y0 * wv, y0);
  }

  /** The same map, with its origin at module (u, v). */
  from(u: number, v: number): Perspective {
    return this.after(new Perspective(1, 0, u, 0, 1, v));
  }

  /** Writes x, y pairs to `out` from `start` on, for `count` points, one module apart, from (u, v) to the right. */
  row(u: number, v: number, count: number, out: Float64Array, start: number): void {
    const { xu, yu, wu } = this;
    let x = xu * u + this.xv * v + this.x0;
    let y = yu * u + this.yv * v + this.y0;
    let w = wu * u + this.wv * v + 1;
    for (let at = start, end = start + 2 * count; at < end; at += 2, x += xu, y += yu, w += wu) {
      const shrink = 1 / w;
      out[at] = x * shrink;
      out[at + 1] = y * shrink;
    }
  }

  /** The map that applies `first` and then this one. */
  after(first: Perspective): Perspective {
    const { xu, xv, x0, yu, yv, y0, wu, wv } = this;
    const norm = 1 / (wu * first.x0 + wv * first.y0 + 1);
    return new Perspective(
      (xu * first.xu + xv * first.yu + x0 * first.wu) * norm,
      (xu * first.xv + xv * first.yv + x0 * first.wv) * norm,
      (xu * first.x0 + xv * first.y0 + x0) * norm,
      (yu * first.xu + yv * first.yu + y0 * first.wu) * norm,
      (yu * first.xv + yv * first.yv + y0 * first.wv) * norm,
      (yu * first.x0 + yv * first.y0 + y0) * norm,
      (wu * first.xu + wv * first.yu + first.wu) * norm,
      (wu * first.xv + wv * first.yv + first.wv) * norm,
    );
  }

  /** The map from image pixels to modules. */
  inverse(): Perspective {
    const { xu, xv, x0, yu, yv, y0, wu, wv } = this;
    const norm = 1 / (xu * yv - xv * yu);
    return new Perspective(
      (yv - y0 * wv) * norm,
      (x0 * wv - xv) * norm,
      (xv * y0 - x0 * yv) * norm,
      (y0 * wu - yu) * norm,
      (xu - x0 * wu) * norm,
      (x0 * yu - xu * y0) * norm,
      (yu * wv - yv * wu) * norm,
      (xv * wu - xu * wv) * norm,
    );
  }
}

const UNKNOWNS = 8;
const WIDTH = UNKNOWNS + 1;
/** The two perspective terms are hard to tell from a few modules, so a fit is slow to change them. */
const PERSPECTIVE_RIDGE = 150;
const AFFINE_RIDGE = 0.02;

/** Gathers measurements of how far modules lie from where a map puts them, and corrects the map by least squares. */
export class PerspectiveFit {
  private readonly system = new Float64Array(UNKNOWNS * WIDTH);
  private readonly terms = new Float64Array(6);

  /** Module (u, v) lies `shift` modules further along `axis` (0 for u, 1 for v) than the map says. */
  add(u: number, v: number, axis: number, shift: number, weight: number): void {
    const { system, terms } = this;
    const along = axis === 0 ? u : v;
    terms[0] = u;
    terms[1] = v;
    terms[2] = 1;
    terms[3] = -along * u;
    terms[4] = -along * v;
    terms[5] = shift;
    for (let i = 0; i < 5; i++) {
      const row = (i < 3 ? i + 3 * axis : i + 3) * WIDTH;
      const weighted = weight * terms[i];
      for (let j = i; j < 6; j++) system[row + (j < 3 ? j + 3 * axis : j + 3)] += weighted * terms[j];
    }
  }

  /** Module (u, v) lies at the pixel (x, y). `toModules` is the map's inverse. */
  place(toModules: Perspective, u: number, v: number, x: number, y: number, weightU: number, weightV = weightU): void {
    this.add(u, v, 0, toModules.x(x, y) - u, weightU);
    this.add(u, v, 1, toModules.y(x, y) - v, weightV);
  }

  /** The corrected map. The measurements are used up. */
  correct(map: Perspective): Perspective {
    const { system } = this;
    for (let i = 0; i < UNKNOWNS; i++) system[i * WIDTH + i] += i < 6 ? AFFINE_RIDGE : PERSPECTIVE_RIDGE;
    solveNormalEquations(system, UNKNOWNS);
    const term = (i: number): number => system[i * WIDTH + UNKNOWNS];
    const change = new Perspective(1 + term(0), term(1), term(2), term(3), 1 + term(4), term(5), term(6), term(7));
    system.fill(0);
    return map.after(change);
  }
}
