import { markOffsets, modeOffsets, ORIENTATION_MARKS } from '../../symbol/layout.js';
import { modeWords } from '../../symbol/mode-message.js';
import { ORIENTATIONS, orient } from '../geometry/orientation.js';

/** The core is read as 15×15 modules, each from -1 for surely light to 1 for surely dark. */
export const CORE_RADIUS = 7;
export const CORE_SIDE = 2 * CORE_RADIUS + 1;

export const MARK_COUNT = 12;

/** What is fixed for a compact or a full-range ring. */
export interface Ring {
  /** For each orientation, the index in the core of each mark and then each message bit. */
  places: Uint8Array[];
  dataCount: number;
  checkCount: number;
  /** The code is linear, so a message's check words are the XOR of these, one for each bit of its data that is set. */
  checks: Int32Array;
}

const rings: Ring[] = [];

function makeRing(compact: boolean): Ring {
  const dataCount = compact ? 2 : 4;
  const offsets = [...markOffsets(compact), ...modeOffsets(compact)];
  const checks = Int32Array.from({ length: 4 * dataCount }, (_, bit) =>
    modeWords(compact, 1 << bit)
      .slice(dataCount)
      .reduce((packed, word) => (packed << 4) | word),
  );
  const places = Array.from({ length: ORIENTATIONS }, (_, orientation) => {
    const [ux, uy] = orient([1, 0], orientation);
    const [vx, vy] = orient([0, 1], orientation);
    return Uint8Array.from(
      offsets,
      ([u, v]) => (CORE_RADIUS + u * uy + v * vy) * CORE_SIDE + CORE_RADIUS + u * ux + v * vx,
    );
  });
  return { places, dataCount, checkCount: compact ? 5 : 6, checks };
}

export function ringOf(compact: boolean): Ring {
  rings[Number(compact)] ??= makeRing(compact);
  return rings[Number(compact)];
}

/** The check words of a message, packed. */
export function checksOf({ checks }: Ring, value: number): number {
  let packed = 0;
  for (let bits = value; bits !== 0; bits &= bits - 1) packed ^= checks[31 - Math.clz32(bits & -bits)];
  return packed;
}

/** The summed certainty, or with `hard` the number, of the `count` modules from `first` on that differ from `bits`. */
export function mismatch(
  core: Float32Array,
  places: Uint8Array,
  first: number,
  count: number,
  bits: number,
  hard: boolean,
): number {
  let cost = 0;
  for (let i = 0; i < count; i++) {
    const level = core[places[first + i]];
    if (level > 0 !== (((bits >> (count - 1 - i)) & 1) === 1)) cost += hard ? 1 : Math.min(1, Math.abs(level));
  }
  return cost;
}

export function messageCost(
  core: Float32Array,
  ring: Ring,
  orientation: number,
  value: number,
  hard: boolean,
  mask = 0,
): number {
  const places = ring.places[orientation];
  const dataBits = 4 * ring.dataCount;
  return (
    mismatch(core, places, 0, MARK_COUNT, ORIENTATION_MARKS, hard) +
    mismatch(core, places, MARK_COUNT, dataBits, value ^ mask, hard) +
    mismatch(core, places, MARK_COUNT + dataBits, 4 * ring.checkCount, checksOf(ring, value) ^ mask, hard)
  );
}

export function hardValue(core: Float32Array, ring: Ring, orientation: number): number {
  let value = 0;
  for (let i = 0; i < 4 * ring.dataCount; i++)
    value = 2 * value + Number(core[ring.places[orientation][MARK_COUNT + i]] > 0);
  return value;
}
