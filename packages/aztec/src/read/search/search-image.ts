import { colourViews, greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Box, Plane } from '../pixels/plane.js';
import { type Plan, plans } from './effort.js';
import { Search } from './search.js';

/** Searches the views in turn. Returns whether the search is over. */
export function searchViews(search: Search, views: Iterable<Plane>): boolean {
  for (const view of views) if (search.run(view)) return true;
  return false;
}

/** Searches an image, or a box of it, by one plan. Unless `all`, the search stops at the first symbol read. */
export function searchImage(image: Layout, plan: Plan, all: boolean, within?: Box): Search {
  const search = new Search(plan, all, within);
  if (!searchViews(search, greyViews(image)) && plan === plans().thorough) searchViews(search, colourViews(image));
  return search;
}
