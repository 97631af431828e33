import { bendAbout, crumple, together } from './bends.js';
import { CLEAN, type Family } from './compose.js';
import type { Random } from './random.js';
import { blotLayer, grey, type Layer, type Rgb } from './sheet.js';
import type { Bend } from './shot.js';

/** How far a pixel is along a random direction, from the middle of the picture. */
function ruler(random: Random, middle: number): (x: number, y: number) => number {
  const angle = random.range(0, 2 * Math.PI);
  return (x, y) => (x - middle) * Math.cos(angle) + (y - middle) * Math.sin(angle);
}

/** The middle of the picture that `compose` makes by default. */
function middleOf(side: number, scale: number): number {
  return (side * scale * 1.55) / 2;
}

/** A fold that runs roughly along rows or columns: the paper beyond it is foreshortened, and the ink on it worn off. */
function crease(random: Random, side: number, quarter: number): { bend: Bend; wear: Layer } {
  const angle = (quarter * Math.PI) / 2 + random.range(-0.35, 0.35);
  const [cos, sin, offset] = [Math.cos(angle), Math.sin(angle), side * random.range(0.08, 0.35)];
  const [squeeze, shear, width] = [random.range(0.15, 0.5), random.range(-0.25, 0.25), random.range(0, 0.3)];
  const beyond = (u: number, v: number): number => u * cos + v * sin - offset;
  return {
    bend: (u, v) => {
      const distance = Math.max(0, beyond(u, v));
      return [distance * (squeeze * cos - shear * sin), distance * (squeeze * sin + shear * cos)];
    },
    wear: (u, v) => (Math.abs(beyond(u, v)) < width ? grey(200) : null),
  };
}

/** Paper around a cylinder of this radius in modules, seen a little from one end. */
function cylinder(random: Random, radius: number, angle: number): Bend {
  const sag = random.range(-0.25, 0.25);
  const profile = (d: number): [number, number] => {
    const turn = Math.asin(Math.max(-1, Math.min(1, d / radius)));
    return [radius * turn - d, sag * radius * (1 - Math.cos(turn))];
  };
  return bendAbout(random, radius * random.range(-0.08, 0.08), profile, angle);
}

/** The radius of the rings that the eye of a symbol of this side most likely has. */
function eyeRadius(side: number): number {
  return side > 27 ? 6.5 : 4.5;
}

/** Scenes near the limit of what can be read. */
export const HARD_FAMILIES: Record<string, Family> = {
  'eye-burnt': (random, side, scale) => {
    const [x, y] = [0, 0].map(() => middleOf(side, scale) + scale * random.range(-1, 1));
    const radius = scale * eyeRadius(side) * random.range(0.55, 0.8);
    return { light: (level, px, py) => level + 500 * Math.exp(-((Math.hypot(px - x, py - y) / radius) ** 2.5)) };
  },
  'eye-punched': (random, side) => {
    const radius = eyeRadius(side) * random.range(0.5, 0.85);
    const off = (): number => eyeRadius(side) * random.range(-0.3, 0.3);
    return { layers: [blotLayer(grey(random.pick([30, 120, 210, 210])), off(), off(), radius)] };
  },
  'out-of-focus': (random, _, scale) => ({
    defocus: scale * random.range(0.9, 1.45),
    gamma: random.pick([1, 2.2]),
    noise: random.range(1, 3),
  }),
  'long-shake': (random, _, scale) => ({
    shake: scale * random.range(1.8, 3.2),
    gamma: random.pick([1, 2.2]),
    noise: random.range(1, 4),
  }),
  wrapped: (random, side) => {
    const angle = (random.integer(0, 3) * Math.PI) / 2 + random.range(-0.15, 0.15);
    return { scale: random.range(5, 7), bend: cylinder(random, side / 2 / random.range(0.85, 1.15), angle) };
  },
  creased: (random, side) => {
    const quarter = random.integer(0, 3);
    const [a, b] = [crease(random, side, quarter), crease(random, side, quarter + random.integer(1, 3))];
    const worn = (u: number, v: number): Rgb | null => a.wear(u, v) ?? b.wear(u, v);
    return { scale: random.range(4.5, 6), bend: together(a.bend, b.bend), layers: [worn] };
  },
  dithered: (random) => ({
    scale: random.range(2.7, 4.5),
    angle: random.range(-0.1, 0.1),
    ink: grey(random.range(30, 70)),
    dither: true,
    quality: 0,
  }),
  stretched: (random, side) => {
    const [scale, aspect] = [random.range(2, 3.6), random.range(1.8, 3.3)];
    const [width, height] = [1, aspect].map((stretch) => Math.ceil(1.3 * side * scale * stretch));
    const turned = random.range() < 0.5;
    const frame = turned ? { width: height, height: width } : { width, height };
    return {
      ...CLEAN,
      ...frame,
      scale,
      aspect,
      angle: turned ? Math.PI / 2 : 0,
      centre: [frame.width / 2, frame.height / 2],
    };
  },
  banded: (random, side, scale) => {
    const [along, period, shade] = [
      ruler(random, middleOf(side, scale)),
      scale * random.range(5, 16),
      random.range(0.35, 0.6),
    ];
    const lit = (x: number, y: number): number =>
      0.5 + 0.5 * Math.tanh((Math.sin((2 * Math.PI * along(x, y)) / period) * period) / 5);
    return { light: (level, x, y) => level * (shade + (1 - shade) * lit(x, y)) };
  },
  night: (random) => ({
    paper: grey(random.range(42, 60)),
    ink: grey(random.range(20, 26)),
    noise: random.range(9, 14),
  }),
  unsmoothed: (random) => ({ ...CLEAN, scale: random.range(1.1, 2.4), unsmoothed: true }),
  'all-at-once': (random, side) => {
    const scale = random.range(2.6, 3.6);
    const [along, edge] = [ruler(random, middleOf(side, scale)), side * scale * random.range(-0.3, 0.3)];
    return {
      scale,
      blur: scale * random.range(0.3, 0.45),
      shake: scale * random.range(0, 1.2),
      bend: together(
        crumple(random, random.range(0.04, 0.08)),
        cylinder(random, side * random.range(0.8, 1.3), random.range(0, 7)),
      ),
      spread: random.range(-0.15, 0.15),
      tilt: [random.range(0.2, 0.6), random.range(0, 7), 3 * side],
      light: (level, x, y) => level * (0.78 + 0.22 * Math.tanh(along(x, y) - edge)),
      noise: random.range(3, 6),
      quality: random.integer(45, 75),
    };
  },
};
