import { Mesh } from '../geometry/mesh.js';
import { type Corners, Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import type { Detection, Reading } from '../search/detection.js';
import { align, findShift } from './align.js';
import { confirms } from './confirm.js';
import { DENSITY, type Patch, takePatch } from './patch.js';
import { searchStack } from './search-stack.js';
import { Stack } from './stack.js';

/** The first frame's map is rough, so the stack reaches this much farther than the symbol should. */
const ROOM = 1.15;
/** Until the size is known, the stack has room for a rail ticket. */
const UNKNOWN_RADIUS = 50;
/**
 * If a frame of an eye's core is this like the others, it is not noise that hides the size, and the eye is mostly no
 * symbol's. Then only the core is added up.
 */
const CORE_RADIUS = 12;
const NOISELESS = 0.9;
const LIKELY_SUPPORT = 20;
/** A frame shows the same symbol if it is at least this like the stack, and this share as like as frames have been. */
const MIN_LIKENESS = 0.12;
const MIN_SHARE_OF_USUAL = 0.7;
/** With this likeness, no other way to place the frame is tried. */
const CLEAR_LIKENESS = 0.6;
/** A track ends after this many frames in a row that do not show its symbol. */
const MAX_MISSES = 6;
/** After this many frames, a stack that is still unread is tried only now and then. */
const EAGER_FRAMES = 16;
const RETRY_EVERY = 8;
/** A core is tried after this many frames, and then as often as its frames are renewed. */
const FIRST_CORE_READ = 4;

function radiusFor({ modes, sure }: Detection): number | undefined {
  return sure || modes[0]?.support >= LIKELY_SUPPORT ? Math.ceil((ROOM * modes[0].mode.size.side) / 2) + 2 : undefined;
}

/** The map of an eye, without its perspective, and turned to lie like `like`. */
function affineOf({ affine, x0, y0 }: Perspective, like?: Perspective): Perspective {
  let map = affine;
  if (!like) return map;
  const inverse = map.inverse();
  const x = x0 + like.x(1, 0) - like.x0;
  const y = y0 + like.y(1, 0) - like.y0;
  const quarters = Math.round(Math.atan2(inverse.y(x, y), inverse.x(x, y)) / (Math.PI / 2)) & 3;
  for (let i = 0; i < quarters; i++) map = map.after(new Perspective(0, -1, 0, 1, 0, 0));
  return map;
}

/** One symbol that no single frame shows well enough, followed from frame to frame. */
export class Track {
  /** From the stack's cells to the latest frame that showed the symbol. */
  map: Perspective;
  private stack: Stack;
  /** The core alone, while the size is not known and the frames are noisy. */
  private core: Stack | undefined;
  private usualLikeness = 0;
  private misses = 0;
  /** What was read from the stack, in its own pixels. */
  private reading: Reading | null = null;

  constructor(plane: Plane, detection: Detection) {
    this.map = affineOf(detection.eye.map);
    const radius = radiusFor(detection);
    const fills = Math.ceil((0.7 * Math.max(plane.width, plane.height)) / this.map.moduleSize);
    this.stack = new Stack(
      takePatch(plane, this.map, radius ?? Math.max(CORE_RADIUS, Math.min(UNKNOWN_RADIUS, fills))),
    );
    if (!radius) this.core = new Stack(takePatch(plane, this.map, CORE_RADIUS));
  }

  get frames(): number {
    return this.stack.frames;
  }

  get isLost(): boolean {
    return this.misses >= MAX_MISSES;
  }

  /** Whether the latest frame showed its symbol. */
  get isInView(): boolean {
    return this.misses === 0;
  }

  /** How many of its modules an eye is from where this symbol last was. */
  distanceTo({ x0, y0 }: Perspective): number {
    return Math.hypot(x0 - this.map.x0, y0 - this.map.y0) / this.map.moduleSize;
  }

  /**
   * Adds a frame, if it shows this symbol. Returns the symbol as it lies in the frame, if it can be read by now.
   * @param seen What became of the eye that is likeliest to be this symbol's.
   */
  follow(plane: Plane, seen: Detection | undefined): Reading | null {
    if (this.core) this.followCore(plane, seen, this.core);
    const placed = this.place(plane, seen, this.stack);
    this.misses = placed ? 0 : this.misses + 1;
    if (!placed) return null;
    this.map = placed.map;
    this.usualLikeness += (placed.likeness - this.usualLikeness) / Math.min(this.stack.frames, 4);
    this.stack.add(placed.patch);
    if (this.reading && confirms(placed.patch, this.reading)) return this.inFrame(this.reading);
    if (this.isDue()) this.read(plane);
    else if (seen && this.distanceTo(seen.eye.map) < 1) this.makeRoom(plane, [seen]);
    return this.reading && confirms(placed.patch, this.reading) ? this.inFrame(this.reading) : null;
  }

  private followCore(plane: Plane, seen: Detection | undefined, core: Stack): void {
    const placed = this.place(plane, seen, core);
    if (placed && placed.likeness >= NOISELESS) [this.stack, this.core] = [core, undefined];
    else if (placed) core.add(placed.patch);
  }

  private isDue(): boolean {
    const { frames, mean } = this.stack;
    if (mean.radius <= CORE_RADIUS) return frames === FIRST_CORE_READ || frames % EAGER_FRAMES === 0;
    return frames <= EAGER_FRAMES || frames % RETRY_EVERY === 0;
  }

  /** Starts the stack again if a mode message shows that the symbol is larger. */
  private makeRoom(plane: Plane, detections: readonly Detection[]): void {
    const radius = Math.max(...detections.map((detection) => radiusFor(detection) ?? 0));
    if (radius > 0) this.core = undefined;
    if (radius > ROOM * this.stack.mean.radius) this.stack = new Stack(takePatch(plane, this.map, radius));
  }

  private place(
    plane: Plane,
    seen: Detection | undefined,
    stack: Stack,
  ): { map: Perspective; patch: Patch; likeness: number } | null {
    const { mean } = stack;
    // It is at its eye, or still where it was, or somewhere near. The last takes longest to try.
    const starts = [(): Perspective => this.map, (): Perspective => findShift(plane, this.map, mean)];
    if (seen) starts.unshift(() => affineOf(seen.eye.map, this.map));
    let best = null;
    for (const start of starts) {
      const map = align(plane, start(), mean);
      const patch = takePatch(plane, map, mean.radius);
      const likeness = stack.likeness(patch);
      if (likeness > (best?.likeness ?? Math.max(MIN_LIKENESS, MIN_SHARE_OF_USUAL * this.usualLikeness)))
        best = { map, patch, likeness };
      if (likeness > Math.max(0.9 * this.usualLikeness, CLEAR_LIKENESS)) break;
    }
    return best;
  }

  private read(plane: Plane): void {
    const detections = searchStack(this.stack);
    // A rune has no check words for a frame to confirm.
    const reading = detections.find(({ reading }) => reading)?.reading;
    this.reading = reading?.words ? reading : null;
    if (this.reading) this.core = undefined;
    else this.makeRoom(plane, detections);
  }

  private inFrame(reading: Reading): Reading {
    const middle = -this.stack.mean.side / 2;
    const map = this.map.after(new Perspective(1 / DENSITY, 0, middle, 0, 1 / DENSITY, middle));
    const corners = reading.corners?.map(({ x, y }) => ({ x: map.x(x, y), y: map.y(x, y) })) as Corners;
    return { ...reading, corners, mesh: new Mesh(map.after(reading.mesh.map)) };
  }
}
