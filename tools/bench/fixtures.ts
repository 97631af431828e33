import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { encode, type PixelImage } from 'aztec-code';
import sharp from 'sharp';
import { compose } from '../scenes/compose.js';
import { FAMILIES } from '../scenes/families.js';
import { Random } from '../scenes/random.js';
import { renderScene } from '../scenes/scene.js';

const PER_FAMILY = 3;
/** Payloads are kept short, and the two families with large pictures get one each, so that the set stays small. */
const MAX_BYTES = 150;
const LARGE = ['page', 'close-up'];

function save({ data, width, height }: PixelImage, path: string, quality: number): Promise<unknown> {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .jpeg({ quality })
    .toFile(path);
}

async function ticketPhoto(): Promise<void> {
  const matrix = encode('Night train 421, coach 7, berth 12').getMatrix();
  const look = { width: 480, height: 320, centre: [240, 160], scale: 8, angle: 0.35, paper: [228, 220, 196] } as const;
  await save(
    await compose(new Random('ticket'), matrix, (...args) => ({ ...FAMILIES.crumpled(...args), ...look })),
    'fixtures/ticket.jpg',
    80,
  );
}

/** Writes fixtures/scenes and fixtures/ticket.jpg. */
export async function fixtures(): Promise<void> {
  await ticketPhoto();
  rmSync('fixtures/scenes', { recursive: true, force: true });
  mkdirSync('fixtures/scenes', { recursive: true });
  const manifest: string[] = [];
  for (const family of Object.keys(FAMILIES)) {
    for (let i = 1; i <= (LARGE.includes(family) ? 1 : PER_FAMILY); i++) {
      const { image, payload } = await renderScene(family, `fixture ${i}`, MAX_BYTES);
      const file = `${family.replace(' ', '-')}-${i}.jpg`;
      await save(image, `fixtures/scenes/${file}`, LARGE.includes(family) ? 40 : 85);
      manifest.push(JSON.stringify({ file, family, hex: Buffer.from(payload).toString('hex') }));
    }
  }
  writeFileSync('fixtures/scenes/manifest.json', `[\n${manifest.join(',\n')}\n]\n`);
}
