import { markOffsets, modeOffsets, ORIENTATION_MARKS } from '../../symbol/layout.js';
import { modeWords } from '../../symbol/mode-message.js';
import { ORIENTATIONS, orient } from '../geometry/orientation.js';

/** The core is read as 15×15 modules, each from -1 for surely light to 1 for surely dark. */
export const CORE_RADIUS = 7;
export const CORE_SIDE = 2 * CORE_RADIUS + 1;

export const MARK_COUNT = 12;

/** What is fixed for a compact or a full-range ring. */
export interface Ring {
  compact: boolean;
  /** For each orientation, the index in the core of each mark and then each message bit. */
  places: Uint8Array[];
  dataCount: number;
  checkCount: number;
  /** The code is linear, so a message's check words are the XOR of these, for each data word's place and value. */
  checks: Int32Array;
}

const rings: Ring[] = [];

export function ringOf(compact: boolean): Ring {
  const dataCount = compact ? 2 : 4;
  rings[Number(compact)] ??= {
    compact,
    places: Array.from({ length: ORIENTATIONS }, (_, orientation) => {
      const [[ux, uy], [vx, vy]] = [orient([1, 0], orientation), orient([0, 1], orientation)];
      return Uint8Array.from(
        [...markOffsets(compact), ...modeOffsets(compact)],
        ([u, v]) => (CORE_RADIUS + u * uy + v * vy) * CORE_SIDE + CORE_RADIUS + u * ux + v * vx,
      );
    }),
    dataCount,
    checkCount: compact ? 5 : 6,
    checks: Int32Array.from({ length: 16 * dataCount }, (_, i) =>
      modeWords(compact, (i & 15) << (4 * (i >> 4)))
        .slice(dataCount)
        .reduce((packed, word) => (packed << 4) | word),
    ),
  };
  return rings[Number(compact)];
}

function checksOf({ checks, dataCount }: Ring, value: number): number {
  let packed = 0;
  for (let i = 0; i < dataCount; i++) packed ^= checks[16 * i + ((value >> (4 * i)) & 15)];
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
