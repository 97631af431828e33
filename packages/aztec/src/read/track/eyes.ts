import { boxAround } from '../common/box.js';
import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import { Square } from '../common/square.js';
import { fitBlurredEye } from '../eye/blurred-eye.js';
import { fitEye, followEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import { CLEARANCE } from '../find/hidden.js';
import { BLURRED_EXCESS, symmetricPlaces } from '../find/symmetry.js';
import { asRegion } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection } from '../search/detection.js';

/** Eyes are looked for where they were for this many frames after they were last seen. */
const MEMORY = 4;
/** One with no mode message is worth that from this score on. */
const MIN_SCORE = 0.65;
/** Eyes this many modules apart are one. */
const SAME_PLACE = 8;

function isWorthFollowing({ eye, reading, modes, sure }: Detection): boolean {
  return Boolean(reading) || (eye.kind === 'rings' ? modes.length > 0 || eye.score >= MIN_SCORE : sure);
}

function isNear({ map: a }: Eye, { map: b }: Eye): boolean {
  return Math.hypot(a.x0 - b.x0, a.y0 - b.y0) < SAME_PLACE * a.moduleSize;
}

/** Fits an eye that has moved or changed, in the way that found it. */
function refit({ kind, map }: Eye, plane: Plane, budget: Budget): Eye | Square | null {
  const candidate = { x: map.x0, y: map.y0, moduleSize: map.moduleSize, score: 1 };
  if (kind === 'blurred') {
    const size = BLURRED_EXCESS * map.moduleSize;
    const around = asRegion(boxAround(candidate, SAME_PLACE * size), size);
    const [centre = candidate] = symmetricPlaces(plane, around, () => false);
    return fitBlurredEye(plane, centre, budget);
  }
  const beside = { ...candidate, x: map.x(CLEARANCE, 0), y: map.y(CLEARANCE, 0) };
  return (kind === 'hidden' && fitHiddenEye(plane, beside, budget)) || fitEye(plane, candidate, budget);
}

/** An eye, and how many frames ago it was seen. */
interface Recent {
  eye: Eye;
  age: number;
}

/** The eyes of the last few frames. */
export class RecentEyes {
  private eyes: Recent[] = [];

  /** Those that a new frame shows. One that is not where it was is sought around there, while work is left. */
  *foundIn(plane: Plane, budget: Budget): Generator<Eye> {
    for (const { eye: last } of this.eyes) {
      const eye = followEye(plane, last, budget) ?? (budget.exhausted ? null : refit(last, plane, budget));
      if (eye && !(eye instanceof Square)) yield eye;
    }
  }

  update(detections: readonly Detection[]): void {
    const all = [
      ...detections.filter(isWorthFollowing).map(({ eye }) => ({ eye, age: 0 })),
      ...this.eyes.map((recent) => ({ ...recent, age: recent.age + 1 })).filter(({ age }) => age < MEMORY),
    ];
    this.eyes = all.filter(({ eye }, i) => all.findIndex((other) => isNear(eye, other.eye)) === i);
  }
}
