import { type Box, boxAround, contains } from '../common/box.js';
import { Budget } from '../common/budget.js';
import type { Candidate, Covered } from '../common/candidate.js';
import type { Eye } from '../common/eye.js';
import { SpatialIndex } from '../common/spatial-index.js';
import { Square } from '../common/square.js';
import { fitEye } from '../eye/fit-eye.js';
import { type Field, scanPicture } from '../find/row-scan.js';
import { Perspective } from '../geometry/perspective.js';
import { fitFlat } from '../grid/fit-flat.js';
import { clampedToEye } from '../pixels/clamp.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection } from './detection.js';
import { NO_WORK } from './effort.js';
import { readCore, readModules } from './read-eye.js';

/**
 * The pass that reads every plain symbol. It has no score to reach and no budget to run out of: each match of the row
 * scan gets the same few steps, however many matches there are.
 */

/** Two candidates are one if they are within this many modules, and their sizes within this share, of each other. */
const SAME_CANDIDATE = { apart: 0.5, size: 0.1 };
/** A plain eye shows its rings in every direction but one at most. */
const MIN_PLAIN_SCORE = 0.85;
const FLAWLESS_SCORE = 0.92;
/** The row scan knows an eye's size well, so it is fitted on this share of the usual width. A rune's margin would mislead. */
const FITTED_SHARE = 0.8;
/** Up to this many pixels per module, jagged edges can mislead an eye's fit. It is then made again out to this radius. */
const MAX_JAGGED_MODULE = 3.5;
const JAGGED_RADIUS = 6;
/** Only in a symbol that lies within so many modules is the core near enough to other print to be spoiled by it. */
const SMALL_RADIUS = 16;
/** So many modules around a larger one are sampled too. */
const MARGIN = 3;

function isSameCandidate(a: Candidate, b: Candidate): boolean {
  const isNear = Math.hypot(a.x - b.x, a.y - b.y) < SAME_CANDIDATE.apart * a.moduleSize;
  return isNear && Math.abs(a.moduleSize - b.moduleSize) < SAME_CANDIDATE.size * a.moduleSize;
}

/**
 * Whether another core lies among the modules that a mode message claims. Then this is no whole symbol. Without the
 * test, a picture tiled with cores that each claim the largest size would have every pixel sampled a hundred times.
 */
function isOverlapped({ eye: { map }, modes }: Detection, cores: SpatialIndex<Eye>): boolean {
  const claimed = new Square(map.affine, modes[0].mode.size.side / 2);
  const own = new Square(map, 2);
  return cores.some(claimed.box, ({ map: { x0, y0 } }) => claimed.contains(x0, y0) && !own.contains(x0, y0));
}

/** How far the cheapest ways to read a core and its modules get from an eye. */
function readPlainEye(plane: Plane, eye: Eye, unreadCores: SpatialIndex<Eye>): Detection {
  const noWork = new Budget(0);
  const detection = readCore(plane, plane, eye, NO_WORK, noWork);
  if (detection.sure && !isOverlapped(detection, unreadCores)) readModules(detection, NO_WORK, noWork);
  return detection;
}

/**
 * The same from a candidate, or null if it is no eye. A small symbol that was turned a little without smoothing has
 * steps of a whole pixel in its edges, and one in the eye makes that seem turned farther. The modules around it tell better.
 */
function readCandidate(plane: Plane, candidate: Candidate, unreadCores: SpatialIndex<Eye>): Detection | null {
  const eye = fitEye(plane, { ...candidate, moduleSize: FITTED_SHARE * candidate.moduleSize }, new Budget(Infinity));
  if (!eye) return null;
  const byRings = readPlainEye(plane, eye, unreadCores);
  if (byRings.reading || eye.score < FLAWLESS_SCORE || eye.map.moduleSize > MAX_JAGGED_MODULE) return byRings;
  const { map } = fitFlat(plane, { map: eye.map.affine }, JAGGED_RADIUS, 1, new Budget(0));
  const byModules = readPlainEye(plane, { ...eye, map: map.affine }, unreadCores);
  return byModules.reading ? byModules : byRings;
}

/** The same, with the print around a pale symbol toned down. @param first What became of the candidate without that. */
function readPale(
  plane: Plane,
  candidate: Candidate,
  first: Detection | null,
  cores: SpatialIndex<Eye>,
): Detection | null {
  const { x, y, moduleSize } = candidate;
  const map = first?.sure ? first.eye.map : new Perspective(moduleSize, 0, x, 0, moduleSize, y);
  const radius = first?.sure ? first.modes[0].mode.size.side / 2 + MARGIN : SMALL_RADIUS;
  const clamped = first?.sure && isOverlapped(first, cores) ? null : clampedToEye(plane, map, radius);
  return clamped && readCandidate(clamped, candidate, cores);
}

/** Every sharp eye whose centre lies in the box, with its reading if it is a plain symbol's. */
export function* plainDetections(plane: Plane, box: Box, isRead: Covered, fields: Field[]): Generator<Detection> {
  const fitted = new SpatialIndex<Candidate>(plane);
  const unreadCores = new SpatialIndex<Eye>(plane);
  for (const candidate of scanPicture(plane, box, isRead, fields)) {
    const { x, y, moduleSize } = candidate;
    if (isRead(x, y, moduleSize) || fitted.at(x, y).some((other) => isSameCandidate(other, candidate))) continue;
    fitted.add(boxAround(candidate, moduleSize), candidate);

    const first = readCandidate(plane, candidate, unreadCores);
    const second =
      first?.reading || candidate.score < MIN_PLAIN_SCORE ? null : readPale(plane, candidate, first, unreadCores);
    const detection = second?.reading ? second : first;
    if (!detection) continue;
    const { eye, sure, reading } = detection;
    if (sure && !reading) unreadCores.add(boxAround(candidate, moduleSize), eye);
    if (contains(box, eye.map.x0, eye.map.y0) && !isRead(eye.map.x0, eye.map.y0, eye.map.moduleSize)) yield detection;
  }
}
