import { type Charset, charsetForName } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { checkBoolean, checkChoice, checkOptions } from '../check-options.js';
import { allowsReaderInit, MAX_COMPACT_LAYERS, MAX_LAYERS, type SymbolSize, sizeOf } from '../symbol/sizes.js';
import { MAX_SEQUENCE_LENGTH, type StructuredAppend } from '../symbol/structured-append.js';

/** The size, the error correction and the character set of a new symbol. */
export interface EncodeOptions {
  /** The least error correction in percent, from 5 to 95. Default 33. */
  ec?: number;
  /** What `ec` is a percentage of: the data (ZXing's rule, the default) or the whole symbol (ISO's). */
  ecBasis?: 'data' | 'symbol';
  /** -1 to -4 for a compact symbol, 1 to 32 for a full-range one, or 0 (the default) for the smallest that fits. */
  layers?: number;
  /** Encode a string in this character set, and write its ECI, even for ASCII. With bytes, only write the ECI. */
  charset?: string;
  /** `false`: never write an ECI. A number from 0 to 999999: write that one. */
  eci?: boolean | number;
  /** The data is GS1: `(01)…(10)…`, or the raw element string with GS between fields. */
  gs1?: boolean;
  /** Make a reader-initialisation symbol. */
  readerInit?: boolean;
  /** Marks the symbol as one part of a longer message. {@link encodeSequence} does this for you. */
  structuredAppend?: StructuredAppend;
}

/** `EncodeOptions`, checked and with defaults. */
export interface Settings {
  ec: number;
  ecBasis: 'data' | 'symbol';
  size: SymbolSize | undefined;
  charset: Charset | undefined;
  eci: boolean | number;
  gs1: boolean;
  readerInit: boolean;
  structuredAppend: StructuredAppend | undefined;
}

export const DEFAULT_EC = 33;
export const MIN_EC = 5;
const MAX_EC = 95;
const EC_BASES = ['data', 'symbol'] as const;

const MAX_ECI = 999_999;

function checkEci(eci: unknown = true): boolean | number {
  if (typeof eci === 'boolean' || (Number.isInteger(eci) && (eci as number) >= 0 && (eci as number) <= MAX_ECI))
    return eci as boolean | number;
  throw badArgument('eci', `true or false, or a whole number from 0 to ${MAX_ECI}`, eci);
}

export function toSettings(options: EncodeOptions): Settings {
  const { ec = DEFAULT_EC, ecBasis = 'data', layers = 0, charset, structuredAppend } = checkOptions(options);
  checkInteger('layers', layers, -MAX_COMPACT_LAYERS, MAX_LAYERS);
  const size = layers === 0 ? undefined : sizeOf(layers < 0, Math.abs(layers));
  const readerInit = checkBoolean('readerInit', options.readerInit, false);
  if (readerInit && size && !allowsReaderInit(size))
    throw badArgument('layers', 'from -1 to 22 with readerInit', layers);
  return {
    ec: checkInteger('ec', ec, MIN_EC, MAX_EC),
    ecBasis: checkChoice('ecBasis', ecBasis, EC_BASES),
    size,
    charset: charset === undefined ? undefined : charsetForName(charset),
    eci: checkEci(options.eci),
    gs1: checkBoolean('gs1', options.gs1, false),
    readerInit,
    structuredAppend: structuredAppend === undefined ? undefined : checkSequence('structuredAppend.', structuredAppend),
  };
}

export function checkSequence(prefix: string, sequence: StructuredAppend): StructuredAppend {
  const { index, count, id } = checkOptions(sequence, 'structuredAppend');
  checkInteger(`${prefix}index`, index, 1, checkInteger(`${prefix}count`, count, 2, MAX_SEQUENCE_LENGTH));
  if (id !== undefined && (typeof id !== 'string' || !/^[!-~]+$/.test(id))) {
    throw badArgument(`${prefix}id`, 'printable ASCII with no spaces', id);
  }
  return sequence;
}
