import { GenericGF } from '@aztec-code/core';

/** One of the 36 symbol sizes. */
export interface SymbolSize {
  readonly compact: boolean;
  readonly layers: number;
  /** Modules on a side. */
  readonly side: number;
  /** Modules in the data layers. */
  readonly bits: number;
  readonly wordBits: number;
  /** Data and check words together. */
  readonly words: number;
  readonly field: GenericGF;
}

export const MAX_COMPACT_LAYERS = 4;
export const MAX_LAYERS = 32;
/** A rune is a compact core with no layers. */
export const RUNE_SIDE = 11;

function describeSize(compact: boolean, layers: number): SymbolSize {
  const bits = ((compact ? 88 : 112) + 16 * layers) * layers;
  const field =
    layers <= 2
      ? GenericGF.AZTEC_DATA_6
      : layers <= 8
        ? GenericGF.AZTEC_DATA_8
        : layers <= 22
          ? GenericGF.AZTEC_DATA_10
          : GenericGF.AZTEC_DATA_12;
  const wordBits = Math.log2(field.getSize());
  const side = compact ? 11 + 4 * layers : 15 + 4 * layers + 2 * Math.floor((2 * layers + 6) / 15);
  return { compact, layers, side, bits, wordBits, words: Math.floor(bits / wordBits), field };
}

/** Compact 1 to 4, then full-range 1 to 32. */
export const SIZES: readonly SymbolSize[] = /* @__PURE__ */ Array.from(
  { length: MAX_COMPACT_LAYERS + MAX_LAYERS },
  (_, i) => (i < MAX_COMPACT_LAYERS ? describeSize(true, i + 1) : describeSize(false, i + 1 - MAX_COMPACT_LAYERS)),
);

export function sizeOf(compact: boolean, layers: number): SymbolSize {
  return SIZES[compact ? layers - 1 : layers - 1 + MAX_COMPACT_LAYERS];
}

/** Reader initialisation takes the top bit of the word count, so it needs a size that never uses that bit. */
export function allowsReaderInit({ compact, layers }: SymbolSize): boolean {
  return layers <= (compact ? 1 : 22);
}
