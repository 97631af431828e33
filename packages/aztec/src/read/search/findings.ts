import type { Box } from '../common/box.js';
import { type Covered, SAME_SIZE } from '../common/candidate.js';
import { type Eye, isSameEye } from '../common/eye.js';
import { SpatialIndex } from '../common/spatial-index.js';
import { Square } from '../common/square.js';
import { lacksCentre } from '../find/qr-code.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection } from './detection.js';

/** The edge of a barcode looks like one too, for this many modules. */
const EDGE_MODULES = 2;

/** What has much smaller modules than a barcode is no part of it, but may be a ticket that is held in front of it. */
function isAmong(squares: SpatialIndex<Square>, x: number, y: number, moduleSize: number): boolean {
  return squares.at(x, y).some((square) => SAME_SIZE * moduleSize > square.map.moduleSize && square.contains(x, y));
}

/** What the search of one picture has found so far, and where. */
export class Findings {
  /** Every eye that was read or tried, in order. */
  readonly detections: Detection[] = [];
  /** How many symbols have been read. */
  reads = 0;
  /** How many times a barcode of another kind has been told. */
  otherCodes = 0;
  private readonly symbols: SpatialIndex<Square>;
  private readonly codes: SpatialIndex<Square>;
  private readonly unread: SpatialIndex<Detection>;

  constructor(readonly picture: Box) {
    this.symbols = new SpatialIndex(picture);
    this.codes = new SpatialIndex(picture);
    this.unread = new SpatialIndex(picture);
  }

  /** Whether a place is part of a symbol that has been read. */
  readonly isRead: Covered = (x, y, moduleSize) => isAmong(this.symbols, x, y, moduleSize);

  /** Whether it is that, or seems to be part of a barcode of another kind. */
  readonly isCovered: Covered = (x, y, moduleSize) =>
    this.isRead(x, y, moduleSize) || isAmong(this.codes, x, y, moduleSize);

  /** The detections that are read, or sure, or at least show no sign of being part of another kind of barcode. */
  get ownDetections(): Detection[] {
    return this.detections.filter(({ reading, sure, source, eye }) => {
      const { x0, y0, moduleSize } = eye.map;
      return reading || sure || !(isAmong(this.codes, x0, y0, moduleSize) || lacksCentre(source, eye));
    });
  }

  /** The earlier fits of an eye that gave no symbol. */
  triesOf(source: Plane, eye: Eye): Detection[] {
    return this.unread
      .at(eye.map.x0, eye.map.y0)
      .filter((tried) => tried.source === source && isSameEye(tried.eye, eye));
  }

  add(detection: Detection): void {
    const { reading, eye } = detection;
    this.detections.push(detection);
    if (reading) {
      const square = new Square(reading.mesh.map, reading.side / 2 + EDGE_MODULES);
      this.symbols.add(square.box, square);
      this.reads++;
    } else {
      this.unread.add(new Square(eye.map, 1).box, detection);
    }
  }

  addOtherCode({ map, radius }: Square): void {
    const square = new Square(map, radius + EDGE_MODULES);
    this.codes.add(square.box, square);
    this.otherCodes++;
  }
}
