import { SAME_SIZE } from '../common/candidate.js';
import type { Square } from '../common/square.js';

/** Whether a place lies within `margin` modules of something, if it has modules of this size. */
export type Cover = (x: number, y: number, moduleSize: number, margin: number) => boolean;

/** What has much smaller modules than a square is no part of it, but may be a ticket that is held in front of it. */
export function coverOf({ map, radius }: Square): Cover {
  const toModules = map.inverse();
  const least = map.moduleSize / SAME_SIZE;
  return (x, y, moduleSize, margin) =>
    moduleSize > least &&
    Math.abs(toModules.x(x, y)) < radius + margin &&
    Math.abs(toModules.y(x, y)) < radius + margin;
}
