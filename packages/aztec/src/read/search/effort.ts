/** How much work is spent on symbols that are blurred, bent or damaged. A plain symbol is read at every effort. */
export type Effort = 'fast' | 'normal' | 'thorough';

/**
 * How hard a search tries, in the units of a `Budget`. Every effort has the same methods in the same order, and more
 * work only gets farther down their tables.
 */
export interface Limits {
  /** The most that is spent on finding an eye in one region, and reading its core. */
  regionWork: number;
  /** The most that is spent on the modules of one symbol. */
  symbolWork: number;
  /** Whether the locator is asked for regions. Without it, only eyes that the row scan finds are read. */
  locates: boolean;
  /** Whether a symbol whose rings gave no read gets all its work again, from an eye that is placed by its modules. */
  retries?: boolean;
  /** Whether single colour channels are searched too, for ink that differs from its ground only in hue. */
  colours?: boolean;
}

export const EFFORTS: Record<Effort, Limits> = {
  fast: { regionWork: 1.5e5, symbolWork: 8e5, locates: true },
  normal: { regionWork: 2e6, symbolWork: 16e6, locates: true },
  thorough: { regionWork: 4e7, symbolWork: 2e8, locates: true, retries: true, colours: true },
};

/** For a photo that is expected to hold a symbol, and will not be taken again. */
export const STILL: Limits = { regionWork: 5e6, symbolWork: 6e7, locates: true, retries: true, colours: true };

/** Only the first core sampler and the first attempt are tried, which is all that a plain symbol needs. */
export const NO_WORK: Limits = { regionWork: 0, symbolWork: 0, locates: false };

/** Work is earned by evidence: a thing gets its chance of being a symbol as its share of the most. */
function shareFor(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** A region with this score earns half of the work. */
const EVEN_REGION_SCORE = 2.5;
/** One that would earn less than this is not worth growing. */
const MIN_REGION_WORK = 4e5;
/** An eye with this score earns half, and each hundredth more raises its odds by a third. */
const EVEN_EYE_SCORE = 0.8;
const EYE_SCORE_WEIGHT = 30;
/** Each module that supports a mode message raises the logarithm of its odds by this much. */
const SUPPORT_WEIGHT = 0.3;
/** A picture may spend the work of this many symbols in vain, and of this many more for each megapixel. */
const SYMBOLS_IN_VAIN = { least: 4, perMegapixel: 1.5 };

export function workForRegion({ regionWork }: Limits, score: number): number {
  return regionWork * shareFor(score - EVEN_REGION_SCORE);
}

/** The score under which a region earns too little to be searched. */
export function minRegionScore({ regionWork }: Limits): number {
  return EVEN_REGION_SCORE + Math.log(MIN_REGION_WORK / regionWork);
}

/** For reading the mode message around an eye with this score. */
export function workForEye({ regionWork }: Limits, score: number): number {
  return regionWork * shareFor(EYE_SCORE_WEIGHT * (score - EVEN_EYE_SCORE));
}

/** For reading a symbol's modules. @param margin By how much its mode message has more support than makes it sure. */
export function workForSymbol({ symbolWork }: Limits, margin: number): number {
  return symbolWork * shareFor(SUPPORT_WEIGHT * margin);
}

/** The most that a picture may spend on what gives no symbol. It keeps the time linear in the pixels. */
export function workForPicture({ symbolWork }: Limits, pixels: number): number {
  return symbolWork * (SYMBOLS_IN_VAIN.least + (SYMBOLS_IN_VAIN.perMegapixel * pixels) / 1e6);
}
