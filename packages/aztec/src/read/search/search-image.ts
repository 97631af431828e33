import { enlarge } from '../pixels/enlarge.js';
import { colourViews, greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Plane } from '../pixels/plane.js';
import { type Plan, plans } from './effort.js';
import { MIN_SIDE, Search } from './search.js';
import { unreadOutcomes } from './unread.js';

/** Searches the views in turn, and notes them in `seen`. Returns whether the search is over. */
function searchViews(search: Search, views: Iterable<Plane>, maxEnlargedPixels: number, seen: Plane[] = []): boolean {
  for (const view of views) {
    const { width, height } = view;
    if (width < MIN_SIDE || height < MIN_SIDE) return true;
    seen.push(view);
    if (search.run(view)) return true;
    const enlarges = width * height <= maxEnlargedPixels && !search.hasSymbol;
    if (enlarges && search.run(enlarge(view, { left: 0, top: 0, width, height }))) return true;
  }
  return false;
}

/** Searches an image by one plan. Unless `all`, the search stops at the first symbol read. */
export function searchImage(image: Layout, plan: Plan, all: boolean): Search {
  const search = new Search(plan, all);
  if (!searchViews(search, greyViews(image), plan.maxEnlargedPixels) && plan.everyColour)
    searchViews(search, colourViews(image), plan.maxEnlargedPixels);
  return search;
}

/**
 * Searches a still for all symbols at the normal effort, and goes on as far as the evidence warrants: thoroughly if a
 * symbol was seen but not read, and with a wider look if `expectsSymbol` but nothing was seen.
 */
export function searchStill(image: Layout, expectsSymbol: boolean): Search {
  const { normal, wider, thorough } = plans();
  const search = new Search(normal, true);
  const views: Plane[] = [];
  searchViews(search, greyViews(image), normal.maxEnlargedPixels, views);
  const isEmpty = (): boolean => expectsSymbol && !search.hasSymbol;
  const hasLoose = (): boolean =>
    unreadOutcomes(search.outcomes).length > 0 || (isEmpty() && search.outcomes.some(({ modes }) => modes.length > 0));
  if (isEmpty() && !hasLoose()) {
    search.escalate(wider);
    searchViews(search, views, wider.maxEnlargedPixels);
  }
  if (hasLoose()) {
    search.escalate(thorough);
    if (hasLoose()) searchViews(search, views, thorough.maxEnlargedPixels);
  }
  if (isEmpty() || hasLoose()) {
    search.escalate(hasLoose() ? thorough : normal);
    searchViews(search, colourViews(image), 0);
  }
  return search;
}
