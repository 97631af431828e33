import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import { Mesh } from '../geometry/mesh.js';
import type { Perspective, Point } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';

/**
 * For upright symbols that were scaled without smoothing, whose modules are one pixel wide here and two there. No smooth
 * mesh fits those, but they can be counted: a module ends wherever a line of pixels differs from the next.
 */

const MAX_MODULE_PIXELS = 3;
/** The eye may have had none of the wider lines, or several. */
const MAX_PITCH_ERROR = 0.5;
const MAX_SLANT = 0.2;
/** Two lines differ if any of their pixels differ by this many levels. In the eye, the centre module may be the only one. */
const MIN_STEP = 90;
/** Lines are compared over the eye and as many modules as have been counted, but at least this many each way. */
const MIN_BAND = 7;

/** A pixel of the centre module, which may be a single one: of the four around the eye's centre, that with the most ink. */
function centrePixel(plane: Plane, { map, inverted }: Eye): Point {
  const within = (place: number, length: number): number => Math.max(0, Math.min(length - 1, Math.floor(place)));
  const around = [-0.5, 0.5].flatMap((down) =>
    [-0.5, 0.5].map((across) => ({ x: within(map.x0 + across, plane.width), y: within(map.y0 + down, plane.height) })),
  );
  const inkOf = ({ x, y }: Point): number => (inverted ? 1 : -1) * plane.level(y * plane.stride + x);
  return around.reduce((best, pixel) => (inkOf(pixel) > inkOf(best) ? pixel : best));
}

/** The pixel positions of the modules' centres along x or along y, from `-radius` to `radius`, or null if they are not spaced like the eye's. */
function countLines(plane: Plane, map: Perspective, centre: Point, alongX: boolean, radius: number): number[] | null {
  const [start, middle] = alongX ? [centre.x, centre.y] : [centre.y, centre.x];
  const [length, breadth, step, across] = alongX
    ? [plane.width, plane.height, 1, plane.stride]
    : [plane.height, plane.width, plane.stride, 1];
  const endsAfter = (line: number, counted: number): boolean => {
    if (line < 0 || line + 1 >= length) return true;
    const band = Math.round(Math.max(MIN_BAND, counted) * map.moduleSize);
    for (let i = Math.max(0, middle - band); i <= Math.min(breadth - 1, middle + band); i++) {
      const at = line * step + i * across;
      if (Math.abs(plane.level(at) - plane.level(at + step)) > MIN_STEP) return true;
    }
    return false;
  };
  const [before, after] = [-1, 1].map((way) => {
    const ends: number[] = [];
    for (let line = way > 0 ? start : start - 1, width = 1; ends.length <= radius; line += way, width++) {
      if (!endsAfter(line, ends.length) && width <= MAX_MODULE_PIXELS) continue;
      ends.push(line + 1);
      width = 0;
    }
    return ends;
  });
  const ends = [...before.reverse(), ...after];
  const centres = ends.slice(1).map((end, i) => (end + ends[i]) / 2);
  const pitch = (centres[2 * radius] - centres[0]) / (2 * radius);
  return Math.abs(pitch / map.moduleSize - 1) < MAX_PITCH_ERROR ? centres : null;
}

/** A mesh on the very pixels of each module, or null if the symbol is not upright, small and sharp. */
export function pixelMesh(plane: Plane, eye: Eye, radius: number, budget: Budget): Mesh | null {
  const { map } = eye;
  const { xu, yu, xv, yv } = map.affine;
  const turned = Math.abs(yu) > Math.abs(xu);
  const slant = turned ? Math.abs(xu) + Math.abs(yv) : Math.abs(yu) + Math.abs(xv);
  if (plane.scale !== 1 || map.moduleSize > MAX_MODULE_PIXELS || slant > MAX_SLANT * map.moduleSize) return null;
  budget.spend(20 * radius * radius);
  const centre = centrePixel(plane, eye);
  const [xs, ys] = [true, false].map((alongX) => countLines(plane, map, centre, alongX, radius));
  if (!xs || !ys) return null;
  const offsets = new Float64Array(2 * (2 * radius + 1) ** 2);
  for (let v = -radius, at = 0; v <= radius; v++) {
    for (let u = -radius; u <= radius; u++) {
      offsets[at++] = xs[radius + (turned ? v * Math.sign(xv) : u * Math.sign(xu))] - map.x(u, v);
      offsets[at++] = ys[radius + (turned ? u * Math.sign(yu) : v * Math.sign(yv))] - map.y(u, v);
    }
  }
  return new Mesh(map, 1, radius, offsets);
}
