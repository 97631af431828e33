import { bendAbout, crumple } from './bends.js';
import { CLEAN, type Family, type Recipe } from './compose.js';
import { blotLayer, deadDotsLayer, grey, guillocheLayer, type Rgb, strokeLayer } from './sheet.js';

export const FAMILIES: Record<string, Family> = {
  plain: () => ({}),
  screenshot: (random) => ({ ...CLEAN, scale: random.range(2, 6), frame: random.range(1.02, 1.5) }),
  shrunk: (random) => ({
    ...CLEAN,
    scale: random.range(1.3, 2.2),
    angle: random.pick([0, random.range(0, 7)]),
    quality: 80,
  }),
  far: (random) => ({ scale: random.range(1.7, 2.6), blur: random.range(0.4, 0.7) }),
  tilted: (random, side) => ({
    scale: random.range(4.5, 7),
    tilt: [random.range(0.6, 1.05), random.range(0, 7), side * random.range(1.6, 3)],
  }),
  defocused: (random, _, scale) => ({ blur: scale * random.range(0.4, 0.62) }),
  shaken: (random, _, scale) => ({ shake: scale * random.range(1, 1.8) }),
  dim: (random) => ({ paper: grey(random.range(45, 70)), ink: grey(random.range(22, 30)), noise: random.range(4, 8) }),
  glare: (random, side, scale) => {
    const [x, y] = [0, 0].map(() => side * scale * random.range(0.4, 1.1));
    const [radius, edge, slope] = [
      side * scale * random.range(0.06, 0.13),
      side * scale * random.range(0.4, 1.1),
      random.range(-1, 1),
    ];
    const shade = (px: number, py: number): number =>
      0.68 + 0.32 * Math.tanh((px + slope * (py - y) - edge) / (1.5 * scale));
    return {
      light: (level, px, py) =>
        level * shade(px, py) + 280 * Math.exp(-((px - x) ** 2 + (py - y) ** 2) / (2 * radius ** 2)),
    };
  },
  curved: (random, side) => {
    const [radius, sag] = [side * random.range(0.75, 1.4), random.range(-0.4, 0.4)];
    const profile = (d: number): [number, number] => [
      radius * Math.asin(Math.max(-1, Math.min(1, d / radius))) - d,
      (sag * d * d) / (2 * radius),
    ];
    return { bend: bendAbout(random, side * random.range(-0.1, 0.1), profile) };
  },
  crumpled: (random) => ({ bend: crumple(random, random.range(0.03, 0.08)) }),
  folded: (random, side) => {
    const [squeeze, shear] = [random.range(0.05, 0.3), random.range(-0.2, 0.2)];
    return {
      bend: bendAbout(random, side * random.range(0, 0.3), (d) => [Math.max(0, d) * squeeze, Math.max(0, d) * shear]),
    };
  },
  inked: (random) => ({ scale: random.range(4.5, 7), spread: random.pick([-1, 1]) * random.range(0.14, 0.3) }),
  stained: (random, side) => {
    const [angle, colour] = [random.range(0, 7), grey(random.pick([25, 110, 215]))];
    const blot = blotLayer(
      colour,
      0.4 * side * Math.cos(angle),
      0.4 * side * Math.sin(angle),
      side * random.range(0.08, 0.16),
    );
    return { layers: [blot, ...(side > 40 ? [strokeLayer(random, grey(40), 0.8, side / 2)] : [])] };
  },
  'eye-marked': (random, side) => {
    const colour = grey(random.pick([30, 30, 210]));
    const stroke = strokeLayer(random, colour, random.range(0.8, 1.7), 2.5);
    const length = Math.min(side / 3, random.range(5, 12));
    const blot = blotLayer(colour, random.range(-2, 2), random.range(-2, 2), random.range(1.2, 2.4));
    return {
      layers: [random.range() < 0.3 ? blot : (u, v) => (u * u + v * v < length * length ? stroke(u, v) : null)],
    };
  },
  screen: (random) => {
    const [rate, depth] = [random.range(1.2, 2.9), random.range(0.1, 0.3)];
    return {
      scale: random.range(4, 8),
      light: (level, x, y) => level * (0.8 + depth * Math.sin(rate * x + 0.2 * y) * Math.sin(rate * y - 0.2 * x)),
    };
  },
  compressed: (random) => ({ scale: random.range(2.5, 4), quality: random.integer(8, 20) }),
  flipped: (random) =>
    random.pick<Recipe>([
      { aspect: -1 },
      { ink: grey(220), paper: grey(30) },
      { aspect: -1, ink: grey(220), paper: grey(30) },
    ]),
  page: (random) => ({
    scale: random.range(2.6, 4.5),
    width: 1600,
    height: 1200,
    centre: [random.range(400, 1200), random.range(400, 800)],
  }),
  colour: (random) => {
    const [ink, paper] = random.pick<[Rgb, Rgb]>([
      [
        [200, 20, 30],
        [250, 245, 235],
      ],
      [
        [20, 40, 160],
        [250, 220, 60],
      ],
      [
        [20, 120, 50],
        [245, 200, 210],
      ],
      [
        [250, 250, 250],
        [210, 30, 40],
      ],
      [
        [10, 10, 10],
        [40, 90, 220],
      ],
    ]);
    return { ink, paper };
  },
  security: (random) => ({
    under: [
      guillocheLayer(
        random,
        random.pick<Rgb>([
          [60, 130, 190],
          [200, 90, 70],
          [90, 90, 90],
        ]),
      ),
    ],
    paper: [225, 220, 190],
  }),
  thermal: (random, side) => ({
    aspect: random.pick([random.range(0.6, 0.85), random.range(1.2, 1.6)]),
    frame: 2,
    ink: grey(random.range(60, 130)),
    spread: random.range(-0.15, 0.15),
    layers: [deadDotsLayer(random, grey(210), side)],
    bend: (_, v) => [0, 0.25 * Math.sin(v / 3)],
  }),
  'close-up': (random) => ({ scale: 40, blur: random.range(1, 8), noise: random.range(5, 25), frame: 1.45 }),
  'cut corner': (random) => ({ angle: Math.PI / 4 + random.range(-0.2, 0.2), frame: random.range(1.12, 1.3) }),
  binarized: (random, _, scale) => ({
    blur: scale * random.range(0.2, 0.33),
    noise: random.range(8, 18),
    threshold: random.pick([random.integer(88, 105), random.integer(135, 152)]),
  }),
};
