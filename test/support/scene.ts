// Small rendered scenes whose geometry is known exactly, for the tests of the reader's stages.
import { encode } from '@aztec-code/aztec';
import { Budget } from '../../packages/aztec/src/read/common/budget.js';
import { Perspective } from '../../packages/aztec/src/read/geometry/perspective.js';
import { greyViews } from '../../packages/aztec/src/read/pixels/grey-views.js';
import { checkImage } from '../../packages/aztec/src/read/pixels/image.js';
import { photograph } from '../../tools/scenes/camera.js';
import { Random } from '../../tools/scenes/random.js';
import { grey, symbolLayer } from '../../tools/scenes/sheet.js';

export const TICKET = encode(new Random('stage').bytes(90), { layers: 6 });
export const ample = () => new Budget(1e9);

/** `map` takes modules to pixels on flat paper, and `eye` is the eye that it makes. */
export async function scene({
  symbol = TICKET,
  scale = 5,
  angle = 0.3,
  over = [],
  centre = [150, 140],
  seed = 1,
  ...rest
} = {}) {
  const layers = [...over, symbolLayer(symbol.getMatrix(), grey(40), 0)];
  const plain = {
    width: 300,
    height: 300,
    paper: grey(210),
    aspect: 1,
    tilt: [0, 0, 1],
    blur: 0.6,
    shake: 0,
    noise: 2,
    quality: 0,
  };
  const image = await photograph(
    { ...plain, light: (level) => level, layers, centre, scale, angle, ...rest },
    new Random(seed),
  );
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  const map = new Perspective(cos, sin, centre[0], -sin, cos, centre[1]);
  const eye = { map, inverted: false, score: 1, outerRings: symbol.isCompact() ? 0 : 1, kind: 'rings' };
  return { image, plane: greyViews(checkImage(image)).next().value, map, eye };
}

/** How many modules a place in the picture is from the symbol's centre. */
export const offCentre = ({ map }, x, y) => Math.hypot(x - map.x0, y - map.y0) / map.moduleSize;

/** The most modules by which a mesh is off, up to `radius` from the centre, on paper with this bend. */
export function meshError(mesh, { map }, radius, bend = () => [0, 0]) {
  const inverse = map.inverse();
  let most = 0;
  for (let v = -radius; v <= radius; v++) {
    for (let u = -radius; u <= radius; u++) {
      const { x, y } = mesh.point(u, v);
      const flat = [inverse.x(x, y), inverse.y(x, y)];
      const moved = bend(...flat);
      most = Math.max(most, Math.hypot(flat[0] + moved[0] - u, flat[1] + moved[1] - v));
    }
  }
  return most;
}

/** The modules that a grid has wrong. */
export function wrongModules({ side, ink }, symbol = TICKET) {
  const size = symbol.getSize();
  const isWrong = (i) =>
    ink[(Math.floor(i / size) + 1) * side + (i % size) + 1] > 0 !==
    symbol.getMatrix().get(i % size, Math.floor(i / size));
  return Array.from({ length: size * size }, (_, i) => i).filter(isWrong).length;
}
