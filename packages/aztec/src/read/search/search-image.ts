import { colourViews, greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Plane } from '../pixels/plane.js';
import type { Limits } from './effort.js';
import { Search, type Wanted } from './search.js';

/** The versions of an image to search. Each is made only when its turn comes. */
function* viewsOf(image: Layout, { colours }: Limits): Generator<Plane> {
  yield* greyViews(image);
  if (colours) yield* colourViews(image);
}

export function searchImage(image: Layout, limits: Limits, wanted: Wanted): Search {
  const search = new Search(image, limits, wanted);
  for (const view of viewsOf(image, limits)) {
    search.run(view);
    if (search.isOver) break;
  }
  return search;
}
