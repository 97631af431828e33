import { type Box, contains } from '../common/box.js';
import { Budget } from '../common/budget.js';
import { type Candidate, MIN_SIDE } from '../common/candidate.js';
import { type Eye, GOOD_SCORE } from '../common/eye.js';
import { Square } from '../common/square.js';
import { candidatesIn } from '../find/finders.js';
import { qrCodeAt } from '../find/qr-code.js';
import { type Field, interlaced } from '../find/row-scan.js';
import { Locator } from '../locate/locate.js';
import { coreRegion, isOpen, type Region } from '../locate/region.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection } from './detection.js';
import { type Limits, minRegionScore, workForPicture, workForRegion } from './effort.js';
import { Findings } from './findings.js';
import { plainDetections } from './plain.js';
import { isWorthTrying, readCore, readModules } from './read-eye.js';
import { gapsInRows } from './sheet.js';

/** The locator sees this many pixels around the box that is searched, and a quarter of its side more. */
const SURROUNDINGS = 48;
/** Modules of fewer pixels run together, and may look like the patterns of another kind of barcode. */
const MIN_TOLD_MODULE = 1.4;

/** Which symbols a search is for. */
export interface Wanted {
  /** Every symbol, and not just the first. */
  all: boolean;
  /** Only those whose centres lie here. */
  within?: Box;
}

/** The search of one picture. docs/architecture.md describes it. */
export class Search {
  readonly findings: Findings;
  /** Every region that was searched, and every place that a finder offered. */
  readonly regions: Region[] = [];
  readonly candidates: Candidate[] = [];
  /** What looks like a symbol, but was left because the picture's work was spent. */
  readonly unsearched: Region[] = [];
  private readonly box: Box;
  private readonly wantsAll: boolean;
  /** The work that the picture may still spend without reading a symbol. */
  private readonly allowance: Budget;

  constructor(
    { width, height }: Pick<Box, 'width' | 'height'>,
    private readonly limits: Limits,
    { all, within }: Wanted,
  ) {
    const picture = { left: 0, top: 0, width, height };
    this.findings = new Findings(picture);
    this.box = within ?? picture;
    this.wantsAll = all;
    this.allowance = new Budget(workForPicture(limits, width * height));
  }

  get isOver(): boolean {
    return !this.wantsAll && this.findings.reads > 0;
  }

  /**
   * Searches one grey version of the picture: for its plain symbols, and then wherever else there may be one.
   * @param fields Which rows are scanned. Two fields take a little longer than all at once, but find a first symbol sooner.
   */
  run(source: Plane, fields: Field[] = interlaced(this.wantsAll ? 1 : 2)): void {
    if (Math.min(source.width, source.height) < MIN_SIDE) return;
    const { findings } = this;
    const sharp: Detection[] = [];
    for (const detection of plainDetections(source, this.box, findings.isRead, fields)) {
      if (detection.reading) findings.add(detection);
      else sharp.push(detection);
      if (this.isOver) return;
    }
    for (const region of this.regionsOf(source, sharp)) {
      const { reads } = findings;
      const { left, exhausted } = this.allowance;
      if (exhausted) this.unsearched.push(region);
      else if (region.eye) this.readEye(source, source, region.eye);
      else this.searchRegion(source, region);
      // Work that ends in a read is not charged, so the last symbol of a sheet gets what the first did.
      if (findings.reads > reads) this.allowance.left = left;
      if (this.isOver) return;
    }
  }

  /**
   * Reads the symbol around an eye, with the work that the eye earns.
   * @param eyePlane The copy of the source that the eye was fitted in.
   * @param payer Pays for reading the core. The modules around it are paid for by the picture.
   */
  readEye(source: Plane, eyePlane: Plane, eye: Eye, payer: Budget = this.allowance): void {
    const { findings, limits } = this;
    const { x0: x, y0: y, moduleSize } = eye.map;
    if (
      !contains(this.box, x, y) ||
      findings.isRead(x, y, moduleSize) ||
      !isWorthTrying(eye, findings.triesOf(source, eye), limits)
    )
      return;
    const detection = readCore(source, eyePlane, eye, limits, payer);
    readModules(detection, limits, this.allowance);
    findings.add(detection);
  }

  /**
   * What may be a symbol, the likeliest first: the sharp eyes that have a mode message, what the locator marks, the
   * sharp eyes that have none, which are mostly parts of other barcodes, and last the gaps in the rows of a sheet.
   */
  private *regionsOf(source: Plane, sharp: Detection[]): Generator<Region> {
    const byScore = sharp.sort((a, b) => b.eye.score - a.eye.score);
    for (const { eye, sure } of byScore) if (sure) yield coreRegion(eye);
    yield* this.locate(source);
    for (const { eye, sure } of byScore) {
      const region = coreRegion(eye);
      if (!sure && eye.score >= GOOD_SCORE && isOpen(region, this.findings.isCovered)) yield region;
    }
    if (!this.limits.locates) return;
    // A gap is only a guess, so one that there is no work left for does not count as unsearched.
    for (const gap of gapsInRows(source, this.findings)) if (!this.allowance.exhausted) yield gap;
  }

  /** The regions that earn some work, the likeliest first. */
  private locate(source: Plane): Iterable<Region> {
    const { findings, limits } = this;
    if (!limits.locates) return [];
    const { width, height } = this.box;
    const plane = source.window(source.boxOf(this.box, SURROUNDINGS + Math.max(width, height) / 4));
    return new Locator(plane, findings).regions(minRegionScore(limits));
  }

  /** Fits an eye to each candidate in turn, until the region is explained or its work is spent. */
  private searchRegion(source: Plane, region: Region): void {
    const { findings } = this;
    const { isCovered } = findings;
    const budget = new Budget(workForRegion(this.limits, region.score), this.allowance);
    this.regions.push(region);
    for (const { candidate, plane, fit } of candidatesIn({
      plane: source,
      region,
      isCovered,
      isCrowded: findings.otherCodes > 0,
      budget,
      symbolWork: this.limits.symbolWork,
    })) {
      this.candidates.push(candidate);
      const fitted = fit(plane, candidate, budget);
      const found = fitted && !(fitted instanceof Square) ? (qrCodeAt(plane, fitted, region) ?? fitted) : fitted;
      if (found && !(found instanceof Square)) this.readEye(source, plane, found, budget);
      else if (found && region.moduleSize >= MIN_TOLD_MODULE) findings.addOtherCode(found);
      if (this.isOver || !isOpen(region, isCovered)) return;
    }
  }
}
