import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { FAMILIES, renderScene } from './scenes/families.js';

const PER_FAMILY = 3;
/** Payloads are kept short, and the two families with large pictures get one each, so that the set stays small. */
const MAX_BYTES = 150;
const LARGE = ['page', 'close-up'];

/** Writes fixtures/scenes. */
export async function fixtures(): Promise<void> {
  rmSync('fixtures/scenes', { recursive: true, force: true });
  mkdirSync('fixtures/scenes', { recursive: true });
  const manifest: string[] = [];
  for (const family of Object.keys(FAMILIES)) {
    for (let i = 1; i <= (LARGE.includes(family) ? 1 : PER_FAMILY); i++) {
      const { image, payload } = await renderScene(family, `fixture ${i}`, MAX_BYTES);
      const file = `${family.replace(' ', '-')}-${i}.jpg`;
      const picture = sharp(image.data, { raw: { width: image.width, height: image.height, channels: 4 } });
      await picture.jpeg({ quality: LARGE.includes(family) ? 40 : 85 }).toFile(`fixtures/scenes/${file}`);
      manifest.push(JSON.stringify({ file, family, hex: Buffer.from(payload).toString('hex') }));
    }
  }
  writeFileSync('fixtures/scenes/manifest.json', `[\n${manifest.join(',\n')}\n]\n`);
}
