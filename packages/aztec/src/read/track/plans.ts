import { lazily } from '../common/scratch.js';
import { fitPromisingEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Finder } from '../find/finder.js';
import type { Attempt } from '../grid/attempt.js';
import { attempts, lightAttempts, roughlyFlat } from '../search/attempts.js';
import { CLEAR_FINDERS, type Plan, plans } from '../search/effort.js';
import { DENSITY } from './patch.js';

export type ScanEffort = 'fast' | 'normal';

/** The methods of an effort: those that any frame may get, and the costly ones, which take turns. */
export interface Methods {
  plan: Plan;
  /** For regions that the plan's finders leave open. */
  finders: readonly Finder[];
  /** For a symbol that the plan's attempts do not read. */
  attempts: readonly Attempt[];
}

/** A rough fit is made again with more care if it left less than this share of the repair capacity. */
const ROUGH_MARGIN = 0.75;

/** A frame has more to follow, so a read that needed repair is not improved on. */
function asItComes(list: readonly Attempt[]): Attempt[] {
  return list.map((attempt) => ({ ...attempt, improvesBelow: 0 }));
}

function makeMethods(): Record<ScanEffort, Methods> {
  const { fast, normal } = plans();
  const { live, usual } = attempts();
  const [eyeOnly, flat, ...others] = live;
  return {
    normal: {
      plan: {
        ...normal,
        finders: normal.finders.slice(0, CLEAR_FINDERS),
        // A ticket in the hand is tilted, so the eye's own map seldom holds, and it comes after the flat fits.
        attempts: [roughlyFlat(), { ...flat, improvesBelow: ROUGH_MARGIN }, ...asItComes([eyeOnly, ...others])],
        poorEyes: { count: 1, minScore: 0.55, maxOffCentre: Infinity },
        work: 3e6,
      },
      finders: normal.finders.slice(CLEAR_FINDERS),
      attempts: usual.filter((attempt) => !live.includes(attempt)),
    },
    fast: {
      plan: {
        ...fast,
        first: normal.first,
        maxLocated: 0,
        attempts: asItComes([eyeOnly, flat]),
        guesses: 1,
        tries: 1,
        work: 6e4,
      },
      finders: [],
      attempts: lightAttempts(),
    },
  };
}

export const methods: typeof makeMethods = /* @__PURE__ */ lazily(makeMethods);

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
