import { COARSE_FEATURES, excess } from './coarse-features.js';
import type { Network } from './network.js';

/**
 * The networks know dark print on light paper. A light symbol has a dark ground, so a window whose surroundings are
 * darker than itself is judged by its negative too.
 */

/** Where the measures lie that a negative changes. The light of the surroundings is one of those that change their sign. */
const LIGHT = 7;
const SIGNED = [LIGHT, 9, 13, COARSE_FEATURES + 2];
const MEAN = 10;
/** These two count the solid and the blank patches. */
const PATCHES = COARSE_FEATURES + 26;
/** Most symbols are dark, and a second try is a second chance of a false region. So a negative's score loses this much. */
const DOUBT = 1.5;

/** Turns a window's measures into those of its negative. */
export function negate(measures: Float64Array): Float64Array {
  for (const at of SIGNED) measures[at] *= -1;
  // The mean is measured as its excess over 100.
  const mean = (100 + 101 * measures[MEAN]) / (1 - measures[MEAN]);
  measures[MEAN] = excess(255 - mean, 100);
  const solid = measures[PATCHES];
  measures[PATCHES] = measures[PATCHES + 1];
  measures[PATCHES + 1] = solid;
  return measures;
}

/** A network's outputs, the first of which is a score, for the polarity that scores more. The measures are used up. */
export function inEitherPolarity(network: Network, measures: Float64Array): Float64Array {
  const verdict = network.run(measures);
  if (measures[LIGHT] >= 0) return verdict;
  const score = verdict[0];
  const size = verdict[1];
  const blur = verdict[2];
  // The second run overwrites the verdict.
  network.run(negate(measures))[0] -= DOUBT;
  if (verdict[0] < score) verdict.set([score, size, blur]);
  return verdict;
}
