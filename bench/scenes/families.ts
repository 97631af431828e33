import { type BitMatrix, encode, type PixelImage } from 'aztec-code';
import { type Bend, photograph, type Shot } from './camera.js';
import { Random } from './random.js';
import {
  blotLayer,
  deadDotsLayer,
  grey,
  guillocheLayer,
  printLayer,
  type Rgb,
  strokeLayer,
  symbolLayer,
} from './sheet.js';

/** What a family changes about an ordinary photo of a ticket. */
interface Recipe extends Partial<Shot> {
  ink?: Rgb;
  spread?: number;
  /** Layers under the symbol; `layers` go over it. */
  under?: Shot['layers'];
  /** The picture's side over the symbol's. */
  frame?: number;
}

type Family = (random: Random, side: number, scale: number) => Recipe;

function crumple(random: Random, strain: number): Bend {
  const waves = Array.from({ length: 5 }, () => {
    const [angle, push, rate] = [random.range(0, 7), random.range(0, 7), (2 * Math.PI) / random.range(22, 70)];
    const size = strain / rate;
    return [
      rate * Math.cos(angle),
      rate * Math.sin(angle),
      random.range(0, 7),
      size * Math.cos(push),
      size * Math.sin(push),
    ];
  });
  return (u, v) => {
    const moved: [number, number] = [0, 0];
    for (const wave of waves) {
      const swing = Math.sin(wave[0] * u + wave[1] * v + wave[2]);
      moved[0] += swing * wave[3];
      moved[1] += swing * wave[4];
    }
    return moved;
  };
}

/** A bend that depends only on the distance from a line: `profile` gives the shift across the line and along it. */
function bendAbout(random: Random, offset: number, profile: (distance: number) => [number, number]): Bend {
  const angle = random.range(0, 2 * Math.PI);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (u, v) => {
    const [across, along] = profile(u * cos + v * sin - offset);
    return [across * cos - along * sin, across * sin + along * cos];
  };
}

const CLEAN: Recipe = {
  angle: 0,
  tilt: [0, 0, 1],
  noise: 0,
  blur: 0,
  quality: 0,
  paper: grey(255),
  ink: grey(0),
  light: (level) => level,
};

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

/** An ordinary photo of a matrix on a printed sheet, changed by a recipe. */
export function compose(random: Random, matrix: BitMatrix, family: Family): Promise<PixelImage> {
  const side = matrix.getWidth();
  const usualScale = random.range(3.2, 6.5);
  const {
    ink = grey(35),
    spread = 0,
    under = [],
    frame = 1.55,
    layers = [],
    ...recipe
  } = family(random, side, usualScale);
  const scale = recipe.scale ?? usualScale;
  const size = Math.ceil(side * scale * frame);
  const { width = size, height = size } = recipe;
  const [fadeX, fadeY] = [random.range(-0.25, 0.25) / width, random.range(-0.25, 0.25) / height];
  const shot: Shot = {
    layers: [
      ...layers,
      symbolLayer(matrix, ink, spread),
      printLayer(random, ink, side / 2 + random.range(0.5, 4)),
      ...under,
    ],
    paper: grey(210),
    width,
    height,
    centre: [size / 2 + random.range(-1, 1), size / 2 + random.range(-1, 1)],
    scale,
    angle: random.range(0, 2 * Math.PI),
    aspect: 1,
    tilt: [random.range(0, 0.35), random.range(0, 7), 3 * side],
    light: (level, x, y) => level * (1 + fadeX * (x - width / 2) + fadeY * (y - height / 2)),
    blur: scale * random.range(0.1, 0.22),
    shake: 0,
    noise: random.range(2, 5),
    quality: 85,
    ...recipe,
  };
  return photograph(shot, random);
}

export interface Scene {
  image: PixelImage;
  payload: Uint8Array;
  modules: number;
}

/** One rendered scene. Nothing checks that it can be read, so the hardest may be past any reader. */
export async function renderScene(family: string, seed: number | string, maxBytes = 1100): Promise<Scene> {
  const random = new Random(`${family} ${seed}`);
  const most = Math.min(maxBytes, family === 'close-up' ? 120 : family === 'page' ? 900 : maxBytes);
  const payload = random.bytes(Math.round(Math.exp(random.range(Math.log(5), Math.log(most)))));
  const matrix = encode(payload, { ec: random.pick([23, 33, 33, 50]), ecBasis: 'symbol' }).getMatrix();
  return { image: await compose(random, matrix, FAMILIES[family]), payload, modules: matrix.getWidth() };
}
