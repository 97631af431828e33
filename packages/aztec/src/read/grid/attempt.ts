import type { SymbolSize } from '../../symbol/sizes.js';
import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import type { Kernel } from '../common/kernel.js';
import type { Mesh } from '../geometry/mesh.js';
import type { Plane } from '../pixels/plane.js';
import { resampled } from '../pixels/resample.js';
import { type ModuleGrid, sampleModules, sharpen, threshold } from './modules.js';

/** A symbol whose eye and size are known. */
export interface Target {
  /** The image at full resolution. */
  source: Plane;
  eye: Eye;
  size: SymbolSize;
  budget: Budget;
}

/** Where the modules are, and what each is taken to be. */
export interface Sampling {
  mesh: Mesh;
  grid: ModuleGrid;
  inverted: boolean;
  /** `grid.ink` also tells how sure each module is, so doubtful words can be erased. */
  graded: boolean;
  blur?: Kernel;
}

/** One way to get from an eye to its modules. It offers them once or more, each time with more care, until they are read. */
export type Attempt = (target: Target) => Iterable<Sampling>;

/** A way to lay meshes over a symbol. It may have none to offer. */
export type Geometry = (plane: Plane, radius: number, target: Target) => Iterable<Mesh | null>;

/** An attempt that first locks a mesh to the modules' edges, and then samples them. */
export interface Recipe {
  geometry: Geometry;
  /** First average large modules' pixels, or interpolate between those of very small ones. */
  resample?: boolean;
  /** Sample this many modules off centre too. */
  spread?: number;
  /** Sharpen the modules, and erase the least certain words if they cannot be repaired otherwise. */
  graded?: boolean;
}

function* follow(recipe: Recipe, target: Target): Generator<Sampling> {
  const { source, eye, size, budget } = target;
  const { side } = size;
  const plane = recipe.resample ? resampled(source, eye.map, side, budget) : source;
  for (const mesh of recipe.geometry(plane, side >> 1, target)) {
    if (!mesh) continue;
    const grid = sampleModules(plane, mesh, side >> 1, eye.inverted, recipe.spread ?? 0);
    budget.spend(side * side * (recipe.spread ? 10 : 4));
    threshold(grid);
    if (recipe.graded) sharpen(grid);
    yield { mesh, grid, inverted: eye.inverted, graded: recipe.graded ?? false };
  }
}

/** An eye whose rings are blurred away has no edges to lock to. */
export function byEdges(recipe: Recipe): Attempt {
  return (target) => (target.eye.kind === 'blurred' ? [] : follow(recipe, target));
}
