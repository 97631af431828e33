import { contains } from '../common/box.js';
import type { Region } from '../locate/region.js';
import type { Findings } from './findings.js';
import { unreadDetections } from './unread.js';

/** About one photo in 300 has a region with this score that is no barcode. */
const MIN_SCORE = 5.7;
/** A thumbnail is a region that fills this share of its picture, with modules of fewer pixels than this. Any score will do. */
const THUMBNAIL = { share: 0.4, moduleSize: 1.4 };

/** The regions that look much like a symbol, and that nothing explains. */
export function suspectRegions(regions: readonly Region[], findings: Findings): Region[] {
  const { picture, isCovered } = findings;
  const unread = unreadDetections(findings).map(({ eye }) => eye.map);
  const isThumbnail = ({ width, height, moduleSize }: Region): boolean =>
    moduleSize < THUMBNAIL.moduleSize && width * height > THUMBNAIL.share * picture.width * picture.height;
  const isUnexplained = ({ windows, moduleSize }: Region): boolean =>
    !windows.some(({ x, y }) => isCovered(x, y, moduleSize));
  return regions
    .filter((region) => (region.score >= MIN_SCORE || isThumbnail(region)) && isUnexplained(region))
    .filter((region) => !unread.some(({ x0, y0 }) => contains(region, x0, y0)));
}
