import { byMatching } from '../blur/attempt.js';
import { Mesh } from '../geometry/mesh.js';
import { type Attempt, byEdges, type Geometry, type Target } from '../grid/attempt.js';
import { fitFlat } from '../grid/fit-flat.js';
import { growMesh } from '../grid/grow-mesh.js';
import { pixelMesh } from '../grid/pixel-mesh.js';
import { traceMesh } from '../grid/trace-mesh.js';
import type { Plane } from '../pixels/plane.js';
import { inEvenLight } from './even-light.js';

/** Up to this many modules out, an eye's own lattice often holds, and costs nothing. */
const SMALL_RADIUS = 13;
/** Modules between the nodes of a stiff mesh, which averages out noise, and of a supple one, which follows wrinkles. */
const NODE_SPACING = { stiff: 4, supple: 2 };

type MeshName = 'ofEye' | 'flat' | 'ofPixels' | 'stiff' | 'supple' | 'traced';

/** The ways to lay a mesh over a symbol by the edges of its modules. Each gives null where it does not apply. */
export const MESHES: Record<MeshName, (plane: Plane, radius: number, target: Target) => Mesh | null> = {
  ofEye: (_, radius, { eye }) => (radius <= SMALL_RADIUS ? new Mesh(eye.map.affine) : null),
  flat: (plane, radius, { eye, budget }) => fitFlat(plane, eye, radius, 1, budget),
  ofPixels: (plane, radius, { eye, budget }) => pixelMesh(plane, eye, radius, budget),
  stiff: (plane, radius, { eye, budget }) => growMesh(plane, eye, radius, NODE_SPACING.stiff, budget),
  supple: (plane, radius, { eye, budget }) => growMesh(plane, eye, radius, NODE_SPACING.supple, budget),
  traced: (plane, radius, { eye, budget }) => traceMesh(plane, eye.map, radius, budget),
};

function through(...names: MeshName[]): Geometry {
  return function* (...args) {
    for (const name of names) yield MESHES[name](...args);
  };
}

/** How far each term of the surface may move the modules under blur: on paper that is nearly flat, and on any. */
const NEARLY_FLAT = [0.02, 0.04, 0.05, 0.015];
const CURVED = [0.02, 0.04, 0.15, 0.08, 0.02];

const bent = byEdges({ geometry: through('stiff'), resample: true, spread: 0.2, graded: true });

/** The ways to get from an eye to its modules, the cheapest first. The first is all that a plain symbol needs. */
export const ATTEMPTS: Record<string, Attempt> = {
  flat: byEdges({ geometry: through('ofEye', 'flat') }),
  unsmoothed: byEdges({ geometry: through('ofPixels') }),
  bent,
  crumpled: byEdges({ geometry: through('supple'), resample: true, graded: true }),
  shadowed: inEvenLight(bent),
  creased: byEdges({ geometry: through('traced'), graded: true }),
  blurred: byMatching({ flexibility: { terms: NEARLY_FLAT, wrinkles: 0 }, start: 0, rounds: 2, step: 3 }),
  shadowedAndBlurred: inEvenLight(
    byMatching({ flexibility: { terms: CURVED, wrinkles: 0.15 }, start: 0, rounds: 2, step: 1 }),
  ),
  blurredAndCurved: byMatching({ flexibility: { terms: CURVED, wrinkles: 0.2 }, start: 1, rounds: 3, step: 1 }),
};
