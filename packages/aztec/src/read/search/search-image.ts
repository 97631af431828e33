import { colourViews, greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Plane } from '../pixels/plane.js';
import type { Limits } from './effort.js';
import { Search, type Wanted } from './search.js';
import { unreadDetections } from './unread.js';

/** The versions of an image to search. Its colour channels are among them if the limits allow, and a symbol is missing. */
function* viewsOf(image: Layout, { colours }: Limits, { findings }: Search): Generator<Plane> {
  yield* greyViews(image);
  const isMissing = (): boolean => findings.reads === 0 || unreadDetections(findings).length > 0;
  if (colours === 'always' || (colours === 'if-missing' && isMissing())) yield* colourViews(image);
}

export function searchImage(image: Layout, limits: Limits, wanted: Wanted): Search {
  const search = new Search(image, limits, wanted);
  for (const view of viewsOf(image, limits, search)) {
    search.run(view);
    if (search.isOver) break;
  }
  return search;
}
