import { BitMatrix } from '@aztec-code/core';
import { RUNE_SIDE, sizeOf } from './sizes.js';
import { checkStored, rowsOf, type StoredSymbol } from './stored.js';

/** A symbol: its modules, with dark ones set, and how it is built. */
export class AztecCode {
  private compact: boolean;
  private layers: number;
  private codeWords: number;
  private matrix: BitMatrix;
  private size: number;

  constructor(compact = false, layers = 0, codeWords = 0, matrix: BitMatrix = new BitMatrix(RUNE_SIDE)) {
    this.compact = compact;
    this.layers = layers;
    this.codeWords = codeWords;
    this.matrix = matrix;
    this.size = matrix.getWidth();
  }

  /** Whether the symbol is of the compact kind, which has a smaller bull's-eye and up to 4 layers. */
  isCompact(): boolean {
    return this.compact;
  }

  /** Sets what `isCompact` returns, as in ZXing. The modules stay as they are. */
  setCompact(compact: boolean): void {
    this.compact = compact;
  }

  /** Modules on a side. */
  getSize(): number {
    return this.size;
  }

  /** Sets what `getSize` returns, as in ZXing. The modules stay as they are. */
  setSize(size: number): void {
    this.size = size;
  }

  /** The number of data layers; 0 for a rune. */
  getLayers(): number {
    return this.layers;
  }

  /** Sets what `getLayers` returns, as in ZXing. The modules stay as they are. */
  setLayers(layers: number): void {
    this.layers = layers;
  }

  /** The number of data words. */
  getCodeWords(): number {
    return this.codeWords;
  }

  /** Sets what `getCodeWords` returns, as in ZXing. The modules stay as they are. */
  setCodeWords(codeWords: number): void {
    this.codeWords = codeWords;
  }

  /** Beyond ZXing: the number of check words; 0 for a rune. */
  getCheckWords(): number {
    return this.layers === 0 ? 0 : sizeOf(this.compact, this.layers).words - this.codeWords;
  }

  /** Beyond ZXing: the check words' share of all words, in percent, rounded down. */
  getCorrectionPercent(): number {
    const checkWords = this.getCheckWords();
    return checkWords && Math.floor((100 * checkWords) / (checkWords + this.codeWords));
  }

  /** The modules, with no margin. A set bit is a dark module. */
  getMatrix(): BitMatrix {
    return this.matrix;
  }

  /** Replaces the modules, as in ZXing. */
  setMatrix(matrix: BitMatrix): void {
    this.matrix = matrix;
  }

  /** The symbol as plain data, which {@link AztecCode.fromJSON} turns back into it. `JSON.stringify` calls this. */
  toJSON(): StoredSymbol {
    return {
      version: 1,
      compact: this.compact,
      layers: this.layers,
      codeWords: this.codeWords,
      modules: rowsOf(this.matrix),
    };
  }

  /**
   * The symbol that {@link AztecCode.toJSON} stored, module for module.
   * @throws {@link FormatException} if the data is no valid symbol.
   */
  static fromJSON(data: unknown): AztecCode {
    const stored = data as StoredSymbol;
    const matrix = checkStored(stored);
    return new AztecCode(stored.compact, stored.layers, stored.codeWords, matrix);
  }
}
