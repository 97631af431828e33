import type { SymbolSize } from './sizes.js';

/** A module's place from the centre: `u` to the right, `v` down. */
export type Offset = readonly [u: number, v: number];

/** The reference grid of a full-range symbol has a line every 16 modules from the centre, out to the edge. */
export const GRID_PITCH = 16;

/** The ring that holds the orientation marks and the mode message. The bull's-eye is everything inside it. */
export function modeRadius(compact: boolean): number {
  return compact ? 5 : 7;
}

/** An offset after `quarters` clockwise quarter turns. */
function turn([u, v]: Offset, quarters: number): Offset {
  return quarters === 0 ? [u, v] : turn([-v, u], quarters - 1);
}

function aroundRing(alongTop: Offset[]): Offset[] {
  return [0, 1, 2, 3].flatMap((side) => alongTop.map((offset) => turn(offset, side)));
}

/** The modules of the mode message, first bit first: clockwise from the top left. */
export function modeOffsets(compact: boolean): Offset[] {
  const along = compact ? [-3, -2, -1, 0, 1, 2, 3] : [-5, -4, -3, -2, -1, 1, 2, 3, 4, 5];
  return aroundRing(along.map((u) => [u, -modeRadius(compact)]));
}

/** The three modules at each corner of the mode ring, clockwise from the top left. */
export function markOffsets(compact: boolean): Offset[] {
  const r = modeRadius(compact);
  return aroundRing([
    [-r, 1 - r],
    [-r, -r],
    [1 - r, -r],
  ]);
}

/** Which of `markOffsets` are dark, the first in the top bit. */
export const ORIENTATION_MARKS = 0b111_011_100_000;

/** Whether a module of the bull's-eye or the reference grid is dark. Undefined for every other module. */
export function fixedModule(compact: boolean, u: number, v: number): boolean | undefined {
  const ring = Math.max(Math.abs(u), Math.abs(v));
  if (ring < modeRadius(compact)) return ring % 2 === 0;
  return !compact && (u % GRID_PITCH === 0 || v % GRID_PITCH === 0) ? (u + v) % 2 === 0 : undefined;
}

const placements = /* @__PURE__ */ new Map<SymbolSize, Uint16Array>();

/**
 * The module of each bit of the codewords, as `y << 8 | x`. The bits run counterclockwise in pairs,
 * from the top left of the outermost layer. The few modules that come before the first whole word are left out.
 */
export function dataPlacement(size: SymbolSize): Uint16Array {
  let placement = placements.get(size);
  if (!placement) {
    placement = placeBits(size).subarray(size.bits % size.wordBits);
    placements.set(size, placement);
  }
  return placement;
}

function placeBits({ compact, layers, side, bits }: SymbolSize): Uint16Array {
  const lines: number[] = [];
  for (let line = 0; line < side; line++) if (compact || (line - (side >> 1)) % GRID_PITCH !== 0) lines.push(line);
  const last = side - 1;
  const placement = new Uint16Array(bits);
  for (let layer = 0, start = 0; layer < layers; layer++) {
    const edge = 2 * (lines.length - 4 * layer - 2);
    for (let i = 0; i < edge; i++) {
      const across = lines[2 * layer + (i & 1)];
      const along = lines[2 * layer + (i >> 1)];
      placement[start + i] = (along << 8) | across;
      placement[start + edge + i] = ((last - across) << 8) | along;
      placement[start + 2 * edge + i] = ((last - along) << 8) | (last - across);
      placement[start + 3 * edge + i] = (across << 8) | (last - along);
    }
    start += 4 * edge;
  }
  return placement;
}
