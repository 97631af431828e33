import type { BitMatrix, PixelImage } from 'aztec-code';
import { photograph } from './camera.js';
import type { Random } from './random.js';
import { grey, printLayer, type Rgb, symbolLayer } from './sheet.js';
import type { Shot } from './shot.js';

/** What a family changes about an ordinary photo of a ticket. */
export interface Recipe extends Partial<Shot> {
  ink?: Rgb;
  spread?: number;
  /** Layers under the symbol; `layers` go over it. */
  under?: Shot['layers'];
  /** The picture's side over the symbol's. */
  frame?: number;
  /** Nothing is printed around the symbol. */
  bare?: boolean;
}

export type Family = (random: Random, side: number, scale: number) => Recipe;

export const CLEAN: Recipe = {
  angle: 0,
  tilt: [0, 0, 1],
  noise: 0,
  blur: 0,
  quality: 0,
  paper: grey(255),
  ink: grey(0),
  light: (level) => level,
};

/** An ordinary photo of a matrix on a printed sheet, changed by a recipe. */
export function arrange(random: Random, matrix: BitMatrix, family: Family): Shot {
  const side = matrix.getWidth();
  const usualScale = random.range(3.2, 6.5);
  const {
    ink = grey(35),
    spread = 0,
    under = [],
    frame = 1.55,
    bare = false,
    layers = [],
    ...recipe
  } = family(random, side, usualScale);
  const scale = recipe.scale ?? usualScale;
  const size = Math.ceil(side * scale * frame);
  const { width = size, height = size } = recipe;
  const [fadeX, fadeY] = [random.range(-0.25, 0.25) / width, random.range(-0.25, 0.25) / height];
  return {
    layers: [
      ...layers,
      symbolLayer(matrix, ink, spread),
      ...(bare ? [] : [printLayer(random, ink, side / 2 + random.range(0.5, 4))]),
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
}

export function compose(random: Random, matrix: BitMatrix, family: Family): Promise<PixelImage> {
  return photograph(arrange(random, matrix, family), random);
}
