import { checkBlock, dividerFor, type Words } from './divider.js';
import type { GenericGF } from './generic-gf.js';

/** Computes the check words that let damaged data words be repaired. */
export class ReedSolomonEncoder {
  private readonly field: GenericGF;

  constructor(field: GenericGF) {
    this.field = field;
  }

  /** Overwrites the last `ecCount` of `words` with the check words of the others. */
  encode(words: Words, ecCount: number): void {
    checkBlock(this.field, words, ecCount, ecCount);
    const dataCount = words.length - ecCount;
    dividerFor(this.field, ecCount).checkWords(words, dataCount, words, dataCount);
  }
}
