import { Budget } from '../common/budget.js';
import { Square } from '../common/square.js';
import { fitEye } from '../eye/fit-eye.js';
import { fitHiddenEye } from '../eye/hidden-eye.js';
import type { Detection } from '../search/detection.js';
import type { Limits } from '../search/effort.js';
import { Search } from '../search/search.js';
import { DENSITY } from './patch.js';
import { type Stack, toPlane } from './stack.js';
import { KEY_FRAME } from './video-search.js';

/** A stack is read after nearly every frame, so each try gets no more work than a key frame. */
const LIMITS: Limits = { ...KEY_FRAME, regionWork: 1e6, locates: false };

/** Reads the picture that a stack makes, which has its eye in the middle. */
export function searchStack({ mean }: Stack): Detection[] {
  const plane = toPlane(mean);
  const search = new Search(plane, LIMITS, { all: false });
  const middle = { x: plane.width / 2, y: plane.height / 2, moduleSize: DENSITY, score: 1 };
  for (const fit of [fitEye, fitHiddenEye]) {
    const eye = fit(plane, middle, new Budget(LIMITS.regionWork));
    if (eye && !(eye instanceof Square)) search.readEye(plane, plane, eye);
    if (search.isOver) break;
  }
  return search.findings.detections;
}
