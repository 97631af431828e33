import { contains } from '../common/box.js';
import { lacksCentre } from '../find/qr-code.js';
import { asRegion, coreRegion, type Region } from '../locate/region.js';
import { greyViews } from '../pixels/grey-views.js';
import type { Layout } from '../pixels/image.js';
import type { Detection } from './detection.js';
import type { Findings } from './findings.js';
import type { Search } from './search.js';
import { firstOfEachUnread } from './unread.js';

/** A symbol under a logo has this much evidence, and what is no barcode seldom has. */
const MIN_EVIDENCE = 6.6;
/** A chance bar in a symbol passes for a small Data Matrix, but that covers less than this share of its region. */
const MIN_COVERED_SHARE = 0.2;
/** Rings that match an eye this well are seldom anything else. */
const CLEAR_EYE_SCORE = 0.92;
/** A thumbnail has up to so many pixels each way. In its middle, most pixels differ by this much from the next. */
const THUMBNAIL = { side: 150, step: 10, share: 0.5 };

/** Whether a picture is a symbol shrunk so far that its modules have run together, which the locator does not know. */
function isThumbnail(image: Layout): boolean {
  const { width, height } = image;
  if (Math.max(width, height) > THUMBNAIL.side || Math.min(width, height) < THUMBNAIL.side / 10) return false;
  const [plane] = greyViews(image);
  let steps = 0;
  let count = 0;
  for (let y = height >> 2; y < 0.75 * height; y++) {
    for (let x = width >> 2; x < 0.75 * width; x++, count++) {
      const at = y * plane.stride + x;
      const [across, down] = [1, plane.stride].map((next) => Math.abs(plane.level(at + next) - plane.level(at)));
      steps += Number(Math.min(across, down) >= THUMBNAIL.step);
    }
  }
  return steps > THUMBNAIL.share * count;
}

/** A region's score is that of one window, and chance seldom makes many good ones side by side. */
function evidenceFor({ score, windows }: Region): number {
  return score + Math.log2(windows.length) / 2;
}

function hasClearEye({ reading, source, eye }: Detection): boolean {
  return !reading && eye.kind === 'rings' && eye.score >= CLEAR_EYE_SCORE && !lacksCentre(source, eye);
}

/**
 * The cores around clear eyes whose mode message is lost. The rest of such a symbol may be too faint for the locator,
 * or pass for a Data Matrix.
 */
function bareCores(findings: Findings, unread: Detection[]): Region[] {
  const clear = findings.detections.filter(hasClearEye);
  return firstOfEachUnread([...unread, ...clear], findings)
    .filter(({ sure }) => !sure)
    .map(({ eye }) => coreRegion(eye));
}

/** The parts of a picture that look much like a symbol, and that nothing explains. */
export function suspectRegions(image: Layout, { regions, findings }: Search, unread: Detection[]): Region[] {
  if (findings.reads + unread.length === 0 && isThumbnail(image)) return [asRegion(findings.picture, 1)];
  const isExplained = (region: Region): boolean => {
    const { windows, moduleSize } = region;
    const covered = windows.filter(({ x, y }) => findings.isCovered(x, y, moduleSize));
    return (
      covered.length >= MIN_COVERED_SHARE * windows.length ||
      unread.some(({ eye: { map } }) => contains(region, map.x0, map.y0))
    );
  };
  const likely = regions.filter((region) => evidenceFor(region) >= MIN_EVIDENCE && !isExplained(region));
  const cores = bareCores(findings, unread).filter(({ x, y }) => !likely.some((region) => contains(region, x, y)));
  return [...likely, ...cores];
}
