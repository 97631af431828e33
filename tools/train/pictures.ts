import { Random } from '../scenes/random.js';
import { renderClutter } from './clutter.js';
import { type Photo, sizesOf } from './photos.js';
import type { Picture } from './picture.js';
import { layOn, renderScene } from './scenes.js';

const SCENES_PER_PHOTO = 12;
const CLUTTER_PER_PHOTO = 6;
/** Each scene is used as it was rendered, and at this many other sizes. */
const RESIZINGS = 2;
/** The share of all pictures that are turned into their negatives, so that light symbols on dark are learnt too. */
const NEGATIVES = 0.2;

function inEitherPolarity(picture: Picture, random: Random): Picture {
  return random.range() < NEGATIVES ? { ...picture, data: picture.data.map((level) => 255 - level) } : picture;
}

/** The photos, with rendered scenes laid on parts of them, and rendered clutter. Another seed gives other scenes. */
export async function* picturesOf(photos: Photo[], seed: string): AsyncGenerator<Picture> {
  const random = new Random(seed);
  let ground: Picture | undefined;
  for (const [index, photo] of photos.entries()) {
    for await (const picture of sizesOf(photo, random)) {
      yield inEitherPolarity(picture, random);
      if (picture.truths.length === 0) ground = picture;
    }
    for (let i = 0; i < CLUTTER_PER_PHOTO; i++) {
      const clutter = await renderClutter(random);
      yield inEitherPolarity(clutter, random);
      if (photo.qrCorners.length > 0) ground = clutter;
    }
    for (let i = 0; i < SCENES_PER_PHOTO; i++) {
      const scene = await renderScene(`${seed} ${index} ${i}`);
      for (let use = 0; use <= RESIZINGS; use++)
        yield inEitherPolarity(await layOn(ground as Picture, scene, use > 0, random), random);
    }
  }
}
