import type { Budget } from '../common/budget.js';
import type { EyeKind } from '../common/eye.js';
import { Mesh } from '../geometry/mesh.js';
import { type Perspective, PerspectiveFit, type Point } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { EdgeLock, PATCH_COST, PATCH_RADIUS } from './edge-lock.js';

/** The map is trusted to within half a module this much farther out than it has been fitted. */
const GROWTH = 1.8;
const FIRST_RING = 7;

const fit = /* @__PURE__ */ new PerspectiveFit();

/** Points the lock at module (u, v) of a map. */
export function aim(lock: EdgeLock, map: Perspective, u: number, v: number): void {
  const shrink = 1 / (map.wu * u + map.wv * v + 1);
  lock.x = map.x(u, v);
  lock.y = map.y(u, v);
  lock.xu = (map.xu - lock.x * map.wu) * shrink;
  lock.yu = (map.yu - lock.y * map.wu) * shrink;
  lock.xv = (map.xv - lock.x * map.wv) * shrink;
  lock.yv = (map.yv - lock.y * map.wv) * shrink;
}

/** Where a mesh starts: at an eye, or at any modules whose map is known. */
export interface Anchor {
  map: Perspective;
  kind?: EyeKind;
}

/** Around a hidden eye, the patches that teach the lock lie this far out. */
const PAST_HOLE = 6;

/** A lock that has learned the symbol's contrast and ink spread at its anchor. */
export function calibrate(plane: Plane, { map, kind }: Anchor): EdgeLock {
  const lock = new EdgeLock(plane);
  const learnAt = (u: number, v: number): void => {
    aim(lock, map, u, v);
    lock.measure(true);
  };
  for (const sign of [-1, 1]) {
    if (kind === 'hidden') for (const v of [-PAST_HOLE, PAST_HOLE]) learnAt(sign * PAST_HOLE, v);
    else learnAt(sign * PATCH_RADIUS, sign * PATCH_RADIUS);
  }
  return lock;
}

/** Where module (u, v) was found, and how surely along each axis. */
interface Patch extends Point {
  u: number;
  v: number;
  weightU: number;
  weightV: number;
}

/**
 * Extends an eye's map over a flat symbol, from patches on a few widening rings.
 * @param density Each ring has 8 times this many patches.
 */
export function fitFlat(plane: Plane, anchor: Anchor, radius: number, density: number, budget: Budget): Mesh {
  const eyeMap = anchor.map;
  const lock = calibrate(plane, anchor);
  const last = radius - PATCH_RADIUS;
  const found: Patch[] = [];
  // The eye's corners hold the centre in place.
  for (const u of [-3, 3])
    for (const v of [-3, 3]) found.push({ u, v, x: eyeMap.x(u, v), y: eyeMap.y(u, v), weightU: 2, weightV: 2 });
  let map = eyeMap;
  for (let ring = Math.min(last, FIRST_RING); ; ring = Math.min(last, Math.round(ring * GROWTH))) {
    const steps = Math.min(density, Math.ceil(ring / 4));
    for (let j = -steps; j <= steps; j++) {
      for (let i = -steps; i <= steps; i += Math.abs(j) === steps ? 1 : 2 * steps) {
        const u = Math.round((i * ring) / steps);
        const v = Math.round((j * ring) / steps);
        aim(lock, map, u, v);
        lock.measure(false);
        const { shiftU, shiftV, weightU, weightV } = lock;
        found.push({ u, v, x: map.x(u + shiftU, v + shiftV), y: map.y(u + shiftU, v + shiftV), weightU, weightV });
      }
    }
    budget.spend(8 * steps * PATCH_COST);
    const inverse = map.inverse();
    for (const { u, v, x, y, weightU, weightV } of found) fit.place(inverse, u, v, x, y, weightU, weightV);
    map = fit.correct(map);
    if (ring === last) return new Mesh(map);
  }
}
