import { encode, type PixelImage } from 'aztec-code';
import { compose } from './compose.js';
import { FAMILIES } from './families.js';
import { HARD_FAMILIES } from './hard-families.js';
import { Random } from './random.js';

/** The most bytes in the families whose pictures or paper would not hold more. */
const MAX_BYTES: Record<string, number> = { 'close-up': 120, page: 900, wrapped: 130 };

export interface Scene {
  image: PixelImage;
  payload: Uint8Array;
  modules: number;
}

/** One rendered scene. Nothing checks that it can be read, so the hardest may be past any reader. */
export async function renderScene(family: string, seed: number | string, maxBytes = 1100): Promise<Scene> {
  const random = new Random(`${family} ${seed}`);
  const most = Math.min(maxBytes, MAX_BYTES[family] ?? maxBytes);
  const payload = random.bytes(Math.round(Math.exp(random.range(Math.log(5), Math.log(most)))));
  const matrix = encode(payload, { ec: random.pick([23, 33, 33, 50]), ecBasis: 'symbol' }).getMatrix();
  return {
    image: await compose(random, matrix, FAMILIES[family] ?? HARD_FAMILIES[family]),
    payload,
    modules: matrix.getWidth(),
  };
}
