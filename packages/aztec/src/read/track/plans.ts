import type { Eye } from '../common/eye.js';
import { lazily } from '../common/scratch.js';
import { fitPromisingEye, followEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Finder } from '../find/finder.js';
import { CLEARANCE } from '../find/middle.js';
import { attempts } from '../search/attempts.js';
import { type Plan, plans } from '../search/effort.js';
import { DENSITY } from './patch.js';

/** What a scanner does with each frame. */

/** A frame of up to this many pixels is searched whole every time. */
const SMALL_FRAME = 250_000;
/** Of this many larger ones, one has its regions located, and another its rows scanned. */
const CYCLE = 4;

function remembered(eyes: readonly Eye[]): Finder {
  return ({ plane }) =>
    eyes.map((eye) => ({
      candidate: { x: eye.map.x0, y: eye.map.y0, moduleSize: eye.map.moduleSize, score: 1 },
      plane,
      fit: (_, candidate, budget) =>
        followEye(plane, eye, budget) ??
        (eye.kind === 'hidden'
          ? fitHiddenEye(plane, { ...candidate, x: eye.map.x(CLEARANCE, 0), y: eye.map.y(CLEARANCE, 0) }, budget)
          : null) ??
        fitPromisingEye(plane, candidate, budget),
      isPlain: true,
    }));
}

/**
 * @param eyes Those of the last few frames.
 * @param turn Counts the frames that are searched for others. Null for one that is not.
 */
export function framePlan(pixels: number, eyes: readonly Eye[], turn: number | null): Plan {
  const { normal } = plans();
  const [locates, scans] = [0, CYCLE / 2].map(
    (own) => pixels <= SMALL_FRAME || (turn !== null && turn % CYCLE === own),
  );
  return {
    ...normal,
    first: [remembered(eyes), ...(scans ? normal.first : [])],
    maxLocated: locates ? pixels : 0,
    attempts: attempts().live,
    blurAttempts: [],
    poorEyes: { count: 1, minScore: 0.55, maxOffCentre: Infinity },
    work: 3e6,
  };
}

/** For the picture that a stack makes, which has its eye in the middle. */
export const stackPlan: () => Plan = /* @__PURE__ */ lazily(() => {
  const middle: Finder = ({ plane }) =>
    [fitPromisingEye, fitHiddenEye].map((fit) => ({
      candidate: { x: plane.width / 2, y: plane.height / 2, moduleSize: DENSITY, score: 1 },
      plane,
      fit,
      isPlain: true,
    }));
  const { normal } = plans();
  return {
    ...normal,
    first: [middle],
    maxLocated: 0,
    attempts: attempts().stacked,
    poorEyes: { count: 1, minScore: 0.5, maxOffCentre: Infinity },
    work: 3e6,
  };
});
