import { fixedModule } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Kernel } from '../common/kernel.js';
import type { Mesh } from '../geometry/mesh.js';
import { Nodes } from '../geometry/nodes.js';
import type { Perspective } from '../geometry/perspective.js';
import { type Flexibility, Surface } from '../geometry/surface.js';
import { MAX_POINTS, type Plane } from '../pixels/plane.js';
import { Light } from './light.js';
import { learnKernel, PASSES, separate } from './separate.js';
import { Workspace } from './workspace.js';

/** What is known of a blurred symbol at its core. */
export interface BlurModel {
  map: Perspective;
  inverted: boolean;
  compact: boolean;
  kernel: Kernel;
  /** The light at the core, as in `Light`. */
  offset: number;
  gain: number;
}

/** Modules are grouped in cells of 3×3, each around a node of the mesh. */
const CELL = 3;
/** The outer rings of cells that are still worked on as the area grows. */
const LIVE_RINGS = 3;
/** Before anything is fitted, the model is taken to leave this variance unexplained. It never explains all. */
const FIRST_NOISE = 0.02;
const MIN_NOISE = 0.002;
/** A cell that the model fits badly may be guessed wrong, so its own misfit counts against its shift. */
const MISFIT_WEIGHT = 2;
/** Unsure guesses take up a part of any shift, so what is left of it is overdone by this factor. */
const OVERSHOOT = 1.6;
/** Levels beyond what ink or paper can give are glare or dirt. */
const MAX_OBSERVED = 1.3;
const PASS_COST = 7;
const ROUND_COST = 25;

const points = /* @__PURE__ */ new Float64Array(2 * MAX_POINTS);
const corner = /* @__PURE__ */ new Float32Array(MAX_POINTS);

/**
 * Reads a symbol that has no sharp edge left to lock to. It guesses the modules, renders them through the blur, and
 * moves the mesh, the light and the blur to fit the picture, in turn. It starts at the core and grows ring by ring, so
 * that most guesses are right at each step.
 */
export class Matcher {
  kernel: Kernel;
  readonly light: Light;
  readonly nodes: Nodes;
  private readonly surface: Surface;
  private readonly workspace: Workspace;
  private noise = FIRST_NOISE;
  private doubt = 1;
  /** How much the levels curve away from the model: by a camera's gamma, or by ink that has spread. */
  private curve = 0;
  /** The live modules lie from `inner` to `outer` from the centre. */
  private inner = 0;
  private outer = 0;
  /** How many active modules there are: trusted ones, those with all their neighbours, and in all. */
  private counts = { trusted: 0, seen: 0, all: 0 };
  private readonly nodeOf: Int32Array;

  constructor(
    private readonly plane: Plane,
    private readonly model: BlurModel,
    private readonly radius: number,
    flexibility: Flexibility,
    private readonly budget: Budget,
  ) {
    this.kernel = model.kernel;
    this.nodes = new Nodes(CELL, Math.ceil((radius + 3) / CELL));
    this.surface = new Surface(model.map, this.nodes, Math.max(12, radius), flexibility);
    this.light = new Light(this.nodes, model.offset, model.gain);
    this.workspace = new Workspace(radius + CELL);
    const { active, known, guess, prior } = this.workspace;
    this.nodeOf = new Int32Array(active.length);
    for (let v = -radius; v <= radius; v++) {
      for (let u = -radius, at = this.workspace.index(u, v); u <= radius; u++, at++) {
        const fixed = fixedModule(model.compact, u, v);
        if (fixed !== undefined) known[at] = guess[at] = prior[at] = fixed ? 1 : -1;
      }
    }
  }

  get mesh(): Mesh {
    return this.surface.toMesh();
  }

  /** What the picture says of a module: about -1 for blank, 1 for inked, and 0 if the work has not reached it. */
  evidenceAt(u: number, v: number): number {
    return this.workspace.evidence[this.workspace.index(u, v)];
  }

  /** Takes in the modules up to `trusted` from the centre, which should end a cell or the symbol. */
  widen(trusted: number, rounds: number): void {
    this.activate(
      Math.max(0, CELL * (Math.round(trusted / CELL) - LIVE_RINGS + 1) - 1) * Number(trusted > 13),
      trusted,
    );
    this.doubt = 1;
    for (let round = 0; round < rounds; round++) this.refine();
  }

  /** Goes over the whole symbol again. With `afresh`, the guesses are dropped, and only the mesh, light and blur are kept. */
  review(rounds: number, afresh: boolean): void {
    const { active, known, prior } = this.workspace;
    this.activate(0, this.radius);
    if (afresh) for (let i = 0; i < this.counts.all; i++) prior[active[i]] = known[active[i]];
    this.doubt = afresh ? 1 : Math.max(this.doubt, 0.2);
    for (let round = 0; round < rounds; round++) this.refine();
  }

  /** The variance that the model leaves unexplained at the live modules, once each is taken as wholly inked or blank. */
  unexplained(): number {
    const { active, guess, filtered, observed } = this.workspace;
    const { trusted } = this.counts;
    const decided = guess.slice();
    for (let i = 0; i < trusted; i++) decided[active[i]] = Math.sign(guess[active[i]]);
    this.workspace.convolve(decided, this.kernel, trusted);
    let misfit = 0;
    let total = 1e-6;
    for (let i = 0; i < trusted; i++) {
      misfit += (observed[active[i]] - filtered[active[i]]) ** 2;
      total += observed[active[i]] ** 2;
    }
    return misfit / total;
  }

  private activate(inner: number, trusted: number): void {
    const { active, misfit } = this.workspace;
    const { nodes, nodeOf } = this;
    for (let i = 0; i < this.counts.all; i++) misfit[active[i]] = 0;
    [this.inner, this.outer] = [inner, trusted + CELL];
    let count = 0;
    const add = (u: number, v: number): void => {
      active[count] = this.workspace.index(u, v);
      nodeOf[count++] = nodes.index(Math.round(u / CELL), Math.round(v / CELL));
    };
    if (inner === 0) add(0, 0);
    for (let ring = Math.max(1, inner); ring <= this.outer; ring++) {
      for (let along = -ring; along < ring; along++) {
        add(along, -ring);
        add(ring, along);
        add(-along, ring);
        add(-ring, -along);
      }
      if (ring === trusted) this.counts.trusted = count;
      if (ring === this.outer - 1) this.counts.seen = count;
    }
    this.counts.all = count;
  }

  private refine(): void {
    const { all, seen, trusted } = this.counts;
    const within = Math.min(this.nodes.reach, Math.round(this.outer / CELL) + 1);
    this.sample(this.surface.toMesh(within));
    this.removeLight();
    this.doubt = separate(this.workspace, this.kernel, all, seen, this.noise, this.doubt);
    this.kernel = learnKernel(this.workspace, this.kernel, trusted);
    this.workspace.convolve(this.workspace.guess, this.kernel, trusted);
    this.fitLight(within);
    this.removeLight();
    this.measureShifts();
    this.surface.fit(within);
    this.budget.spend(all * (ROUND_COST + PASSES * PASS_COST));
  }

  private sample(mesh: Mesh): void {
    const { inner, outer } = this;
    for (let v = -outer; v <= outer; v++) {
      if (Math.abs(v) >= inner) this.sampleRow(mesh, -outer, v, 2 * outer + 1);
      else for (const u of [-outer, inner]) this.sampleRow(mesh, u, v, outer - inner + 1);
    }
  }

  /** Each module is sampled in its four quarters, whose sum is its level and whose differences are its slopes. */
  private sampleRow(mesh: Mesh, u: number, v: number, count: number): void {
    const { level, slopeU, slopeV } = this.workspace;
    const start = this.workspace.index(u, v);
    const sign = this.model.inverted ? 1 : -1;
    for (let quarter = 0; quarter < 4; quarter++) {
      const right = quarter & 1 ? 1 : -1;
      const down = quarter & 2 ? 1 : -1;
      const kept = quarter === 0 ? 0 : 1;
      mesh.row(u + right / 4, v + down / 4, count, points);
      this.plane.sample(points, count, corner);
      for (let i = 0, at = start; i < count; i++, at++) {
        const value = sign * corner[i];
        level[at] = kept * level[at] + value / 4;
        slopeU[at] = kept * slopeU[at] + right * value;
        slopeV[at] = kept * slopeV[at] + down * value;
      }
    }
  }

  private removeLight(): void {
    const { active, level, observed } = this.workspace;
    const { nodeOf, curve } = this;
    const { offset, gain } = this.light;
    for (let i = 0; i < this.counts.all; i++) {
      const plain = Math.max(
        -MAX_OBSERVED,
        Math.min(MAX_OBSERVED, (level[active[i]] - offset[nodeOf[i]]) / gain[nodeOf[i]]),
      );
      observed[active[i]] = plain - curve * plain * plain;
    }
  }

  /** Fits the light, the curve and the noise to the model that is in `filtered`. */
  private fitLight(within: number): void {
    const { active, level, observed, filtered } = this.workspace;
    const { nodeOf, light } = this;
    const { trusted } = this.counts;
    let misfits = 0;
    let bends = 0;
    let bendSquares = 0;
    let products = 0;
    let sum = 0;
    for (let i = 0; i < trusted; i++) {
      const model = filtered[active[i]];
      const misfit = observed[active[i]] - model;
      light.forget(nodeOf[i]);
      misfits += misfit * misfit;
      sum += misfit;
      bends += model * model;
      bendSquares += model ** 4;
      products += misfit * model * model;
    }
    const change = (products - (sum * bends) / trusted) / (bendSquares - (bends * bends) / trusted + 2);
    this.curve = Math.max(-0.3, Math.min(0.3, this.curve + change));
    this.noise = Math.max(MIN_NOISE, misfits / trusted);
    for (let i = 0; i < trusted; i++) {
      const model = filtered[active[i]];
      light.add(nodeOf[i], model + this.curve * model * model, level[active[i]]);
    }
    light.fit(within);
  }

  /** For each live cell, the shift along each axis that would best bring its levels to the model in `filtered`. */
  private measureShifts(): void {
    const { active, observed, filtered, slopeU, slopeV } = this.workspace;
    const { nodeOf, nodes, surface } = this;
    const { gain } = this.light;
    const pull = nodes.field();
    const stiffness = nodes.field();
    const misfits = nodes.field();
    for (let i = 0; i < this.counts.trusted; i++)
      misfits[nodeOf[i]] += (filtered[active[i]] - observed[active[i]]) ** 2 / CELL ** 2;
    [slopeU, slopeV].forEach((slopes, axis) => {
      pull.fill(0);
      stiffness.fill(0);
      for (let i = 0; i < this.counts.trusted; i++) {
        const at = active[i];
        const slope = slopes[at] / gain[nodeOf[i]];
        pull[nodeOf[i]] += (filtered[at] - observed[at]) * slope;
        stiffness[nodeOf[i]] += slope * slope;
      }
      stiffness.forEach((total, node) => {
        if (total > 0)
          surface.measure(
            node,
            axis,
            (OVERSHOOT * pull[node]) / total,
            total / (this.noise + MISFIT_WEIGHT * misfits[node]),
          );
      });
    });
  }
}
