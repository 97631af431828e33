import {
  CHARACTERS,
  codeBits,
  FIRST_PAIR_CODE,
  FLAG,
  GS,
  LATCHES,
  MODE_COUNT,
  PAIRS,
  PUNCT,
  PUNCT_SHIFT,
  UPPER,
  UPPER_SHIFTS,
} from '../symbol/character-modes.js';
import { sequenceHeader } from '../symbol/structured-append.js';
import { checkLength, MAX_LENGTH } from './length.js';
import type { Message } from './message.js';
import type { Settings } from './options.js';

/** A unit is one thing to write: a byte (0 to 255), FNC1, one of the Punct pairs, or an ECI. */
export const FNC1_UNIT = 256;
const FIRST_PAIR_UNIT = 257;
/** There is one for each number of digits, from 1 to 6. Their lengths count the digits, but their values leave them out. */
export const FIRST_ECI_UNIT = 261;
const UNIT_COUNT = FIRST_ECI_UNIT + 6;

/** The length of what cannot be written: more than any stream has, yet small enough to add up in 28 bits. */
export const IMPOSSIBLE = 1 << 22;

/** Bit strings of up to 21 bits, and their lengths. */
export interface Codes {
  values: Int32Array;
  lengths: Int32Array;
}

export interface CodeTables {
  /** At `unit * MODE_COUNT + mode`: the shortest way to write the unit and stay in the mode. */
  units: Codes;
  /** At `from * MODE_COUNT + to`: the shortest chain of latches. */
  latches: Codes;
}

function emptyCodes(rows: number): Codes {
  return { values: new Int32Array(rows * MODE_COUNT), lengths: new Int32Array(rows * MODE_COUNT).fill(IMPOSSIBLE) };
}

function offer(codes: Codes, row: number, mode: number, value: number, length: number): void {
  const at = row * MODE_COUNT + mode;
  if (length >= codes.lengths[at]) return;
  codes.values[at] = value;
  codes.lengths[at] = length;
}

function unitCodes(): Codes {
  const codes = emptyCodes(UNIT_COUNT);
  const add = (unit: number, home: number, value: number, length: number): void => {
    offer(codes, unit, home, value, length);
    for (let mode = 0; mode < MODE_COUNT; mode++) {
      if (home !== PUNCT && !(home === UPPER && UPPER_SHIFTS[mode])) continue;
      const shift = home === PUNCT ? PUNCT_SHIFT : UPPER_SHIFTS[mode];
      offer(codes, unit, mode, (shift << length) | value, codeBits(mode) + length);
    }
  };
  CHARACTERS.forEach((characters, mode) => {
    for (let i = 0; i < characters.length; i++) add(characters.charCodeAt(i), mode, i + 1, codeBits(mode));
  });
  for (let i = 0; i < PAIRS.length; i++) add(FIRST_PAIR_UNIT + i, PUNCT, FIRST_PAIR_CODE + i, 5);
  add(FNC1_UNIT, PUNCT, FLAG << 3, 8);
  for (let unit = FIRST_ECI_UNIT; unit < UNIT_COUNT; unit++) {
    const digits = unit - FIRST_ECI_UNIT + 1;
    add(unit, PUNCT, (FLAG << 3) | digits, 8);
    for (let mode = 0; mode < MODE_COUNT; mode++) codes.lengths[unit * MODE_COUNT + mode] += 4 * digits;
  }
  return codes;
}

function latchCodes(): Codes {
  const codes = emptyCodes(MODE_COUNT);
  const visit = (from: number, mode: number, value: number, length: number): void => {
    if (length >= codes.lengths[from * MODE_COUNT + mode]) return;
    offer(codes, from, mode, value, length);
    LATCHES[mode].forEach((code, next) => {
      if (code) visit(from, next, (value << codeBits(mode)) | code, length + codeBits(mode));
    });
  };
  for (let mode = 0; mode < MODE_COUNT; mode++) visit(mode, mode, 0, 0);
  return codes;
}

let tables: CodeTables | undefined;

export function codeTables(): CodeTables {
  tables ??= { units: unitCodes(), latches: latchCodes() };
  return tables;
}

/** The unit that writes these two bytes with one code, or 0. They are `PAIRS`, compared as numbers for speed. */
export function pairUnit(first: number, second: number): number {
  if (second === 0x0a) return first === 0x0d ? FIRST_PAIR_UNIT : 0;
  if (second !== 0x20) return 0;
  return first === 0x2e
    ? FIRST_PAIR_UNIT + 1
    : first === 0x2c
      ? FIRST_PAIR_UNIT + 2
      : first === 0x3a
        ? FIRST_PAIR_UNIT + 3
        : 0;
}

/** Everything to write, in the standard's order: sequence header, FNC1, ECI, payload. */
export function toUnits({ bytes, eci }: Message, { gs1, structuredAppend }: Settings): Uint8Array | Uint16Array {
  const header = structuredAppend ? sequenceHeader(structuredAppend) : '';
  checkLength(bytes.length && bytes.length + header.length, MAX_LENGTH);
  if (!header && !gs1 && eci === undefined) return bytes;
  const prefix = Array.from(header, (character) => character.charCodeAt(0));
  if (gs1) prefix.push(FNC1_UNIT);
  if (eci !== undefined) prefix.push(FIRST_ECI_UNIT + String(eci).length - 1);
  const units = new Uint16Array(prefix.length + bytes.length);
  units.set(prefix);
  units.set(bytes, prefix.length);
  return gs1 ? units.map((unit) => (unit === GS ? FNC1_UNIT : unit)) : units;
}
