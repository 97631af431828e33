import type { AztecCode } from '../../symbol/aztec-code.js';
import type { Eye } from '../common/eye.js';
import type { Kernel } from '../common/kernel.js';
import type { Mesh } from '../geometry/mesh.js';
import { orient } from '../geometry/orientation.js';
import type { Corners, Point } from '../geometry/perspective.js';
import type { Content, RawStream } from '../message/parse-stream.js';
import type { ModeReading } from '../mode/message.js';
import type { Plane } from '../pixels/plane.js';

/** Where a symbol lies. */
export interface Placement {
  mesh: Mesh;
  orientation: number;
  side: number;
  /** The blur that the modules were read through, if one was fitted. */
  blur?: Kernel;
}

/** A symbol that was read. */
export interface Reading extends Placement {
  inverted: boolean;
  /** It is flat and clear, so the very pixels under its modules would decode. */
  sharp: boolean;
  /** Its top left, then clockwise. Until the reading is final, there are none. */
  corners?: Corners;
  readerInit: boolean;
  symbol: AztecCode;
  stream: RawStream;
  content: Content;
  errorsCorrected: number;
  unusedCorrection: number;
  /** The chance, as a power of two, that random words would have passed its repair. */
  risk: number;
  /** The words before and after repair. */
  words: readonly [read: Int32Array, repaired: Int32Array] | null;
}

/** How far the reader got from one eye. */
export interface Detection {
  eye: Eye;
  /** The image that it is in, at full resolution. */
  source: Plane;
  /** The likeliest readings of its mode message. */
  modes: ModeReading[];
  /** Its mode message, or what is left of that, makes it sure that this is a symbol, even if it was not read. */
  sure: boolean;
  placement: Placement | null;
  reading: Reading | null;
  /** The work that was spent on its modules. */
  work: number;
}

/** The image position of a point given in modules from the symbol's centre, in the symbol's own frame. */
export function locate({ mesh, orientation }: Placement, u: number, v: number): Point {
  const offset = orient([u, v], orientation);
  return mesh.point(offset[0], offset[1]);
}
