import { colourViews, greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Box, Plane } from '../pixels/plane.js';
import { findersFor, type Plan, plans } from './effort.js';
import { readModules } from './read-eye.js';
import { Search } from './search.js';
import { searchViews } from './search-image.js';
import { unreadDetections } from './unread.js';

/** The normal effort, with less likely regions, for a picture that is expected to hold a symbol and shows no clear one. */
function widerPlan(): Plan {
  const { normal } = plans();
  const poorEyes = { ...normal.poorEyes, count: 2, minScore: 0.6 };
  return { ...normal, finders: findersFor(3.5, 1.5), minScore: 0, guesses: 3, poorEyes };
}

/** Searches a view for a symbol that is expected. Beside one clear symbol, as on most tickets, no more are. */
function searchExpecting(search: Search, view: Plane): boolean {
  const wider = widerPlan();
  search.plan = { ...wider, maxLocated: 0 };
  if (search.run(view)) return true;
  search.plan = { ...(search.reads === 1 ? plans().normal : wider), first: [] };
  const isOver = search.run(view);
  search.plan = wider;
  return isOver;
}

/** Goes on by another plan. The symbols read so far stay read, and the eyes that failed get its attempts. */
function escalate(search: Search, plan: Plan): void {
  search.plan = plan;
  search.budget.left = plan.work;
  for (const detection of search.detections) {
    const { x0, y0, moduleSize } = detection.eye.map;
    if (detection.modes.length === 0 || search.isCovered(x0, y0, moduleSize)) continue;
    readModules(detection, plan, search.budget);
    search.settle(detection);
  }
}

/**
 * Searches a still for all symbols, and goes on as far as the evidence warrants: thoroughly if a symbol was seen but not
 * read, and in the colour channels if one is missing.
 */
export function searchStill(image: Layout, expectsSymbol: boolean, within?: Box): Search {
  const { normal, thorough } = plans();
  const search = new Search(normal, true, within);
  const isEmpty = (): boolean => expectsSymbol && search.reads === 0;
  const hasLoose = (): boolean =>
    unreadDetections(search.detections).length > 0 ||
    (isEmpty() && search.detections.some(({ modes }) => modes.length > 0));
  const views: Plane[] = [];
  for (const view of greyViews(image)) {
    views.push(view);
    if (expectsSymbol ? searchExpecting(search, view) : search.run(view)) break;
  }
  if (hasLoose()) escalate(search, thorough);
  if (hasLoose()) searchViews(search, views);
  if (hasLoose() || isEmpty()) searchViews(search, colourViews(image));
  return search;
}
