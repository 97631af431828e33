import { BitMatrix, FormatException, ReedSolomonEncoder } from '@aztec-code/core';
import { describeValue } from '@aztec-code/core/internal';
import { maxDataWords } from './mode-message.js';
import { runeModules, symbolModules, wordsOf } from './modules.js';
import { allowsReaderInit, RUNE_SIDE, SIZES } from './sizes.js';

/** A symbol as plain data, for JSON, IndexedDB or a database. Every later release reads it. */
export interface StoredSymbol {
  /** The version of this format. */
  version: 1;
  /** Whether the symbol is of the compact kind. */
  compact: boolean;
  /** The number of data layers, which is 0 for a rune. */
  layers: number;
  /** The number of data words, which is 0 for a rune. */
  codeWords: number;
  /** The rows of modules from the top, with `1` for a dark module and `0` for a light one. */
  modules: string[];
}

function refuse(cause: string): never {
  throw new FormatException(`this is no stored symbol: ${cause}`);
}

export function rowsOf(matrix: BitMatrix): string[] {
  const rowAt = (y: number): string =>
    Array.from({ length: matrix.getWidth() }, (_, x) => Number(matrix.get(x, y))).join('');
  return Array.from({ length: matrix.getHeight() }, (_, y) => rowAt(y));
}

function matrixOf(rows: unknown, side: number): BitMatrix {
  const isRow = (row: unknown): boolean => typeof row === 'string' && row.length === side && /^[01]*$/.test(row);
  if (!Array.isArray(rows) || rows.length !== side || !Array.from(rows).every(isRow))
    refuse(`its modules must be ${side} rows of ${side} zeros and ones`);
  const matrix = new BitMatrix(side);
  for (let y = 0; y < side; y++) for (let x = 0; x < side; x++) if (rows[y][x] === '1') matrix.set(x, y);
  return matrix;
}

function checkRune({ modules }: StoredSymbol): BitMatrix {
  const matrix = matrixOf(modules, RUNE_SIDE);
  for (let value = 0; value <= 255; value++) if (runeModules(value).equals(matrix)) return matrix;
  return refuse('its modules are no rune');
}

/** The modules are drawn again from the data words. So a single changed module is noticed, wherever it is. */
function checkSymbol({ compact, layers, codeWords: dataWords, modules }: StoredSymbol): BitMatrix {
  const size = SIZES.find((known) => known.compact === compact && known.layers === layers);
  if (!size) refuse('no size has its values of compact and layers');
  if (!Number.isInteger(dataWords) || dataWords < 1 || dataWords >= size.words || dataWords > maxDataWords(size))
    refuse(`its size cannot have ${describeValue(dataWords)} codeWords`);
  const matrix = matrixOf(modules, size.side);
  const words = wordsOf(matrix, size);
  new ReedSolomonEncoder(size.field).encode(words, size.words - dataWords);
  const isDrawnBy = (readerInit: boolean): boolean =>
    symbolModules({ size, dataWords, readerInit }, words).equals(matrix);
  return isDrawnBy(false) || (allowsReaderInit(size) && isDrawnBy(true))
    ? matrix
    : refuse('its modules have been changed');
}

/** The modules of stored data that is a valid symbol. */
export function checkStored(data: StoredSymbol): BitMatrix {
  if (typeof data !== 'object' || data === null) refuse(`it is ${describeValue(data)}, and not an object from toJSON`);
  if (data.version !== 1) refuse(`its version is ${describeValue(data.version)}, and this release reads version 1`);
  return data.compact === true && data.layers === 0 && data.codeWords === 0 ? checkRune(data) : checkSymbol(data);
}
