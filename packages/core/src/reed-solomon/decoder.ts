import { checkInteger } from '../check.js';
import { ReedSolomonException } from '../errors.js';
import { checkBlock, dividerFor, type Words } from './divider.js';
import type { GenericGF } from './generic-gf.js';

/** Repairs `t` errors and `e` erasures wherever 2t + e is at most the number of check words. */
export class ReedSolomonDecoder {
  private readonly field: GenericGF;

  constructor(field: GenericGF) {
    this.field = field;
  }

  /**
   * Repairs `words` in place, or throws `ReedSolomonException` and leaves them as they were.
   * @param erasures Indices of words known to be unreliable.
   */
  decode(words: Words, ecCount: number, erasures?: Iterable<number>): void {
    this.decodeWithECCount(words, ecCount, erasures);
  }

  /** As `decode`, and returns the number of words that changed. */
  decodeWithECCount(words: Words, ecCount: number, erasures?: Iterable<number>): number {
    const changed = this.repairer(words, ecCount)([...new Set(erasures)], ecCount);
    if (changed < 0) throw new ReedSolomonException(`more damage than ${ecCount} check words can repair`);
    return changed;
  }

  /**
   * Beyond ZXing: for trying several sets of erasures on one block, with the syndromes computed once.
   * The function returned takes distinct indices and the most errors to accept outside them.
   * It repairs `words` in place and returns how many changed, or returns -1 and changes nothing.
   */
  repairer(words: Words, ecCount: number): (erasures: readonly number[], maxErrors: number) => number {
    const { field } = this;
    checkBlock(field, words, ecCount, 0);
    const syndromes = syndromeLogs(field, words, ecCount);
    return (erasures, maxErrors) => {
      for (const index of erasures) checkInteger('an erasure', index, 0, words.length - 1);
      if (erasures.length > ecCount) return -1;
      if (!syndromes) return 0;
      const powers = erasures.map((index) => words.length - 1 - index);
      const locator = findLocator(field, syndromes, powers, Math.min(maxErrors, (ecCount - powers.length) >> 1));
      const roots = locator && findRoots(field, locator, words.length);
      return roots ? applyForney(field, syndromes, locator, roots, words) : -1;
    };
  }
}

/** The logarithms of the syndromes, or null if all are zero. The remainder has the same syndromes, and is shorter. */
function syndromeLogs(field: GenericGF, words: Words, ecCount: number): Int32Array | null {
  const { exp, log } = field.getTables();
  const order = field.getSize() - 1;
  const dataCount = words.length - ecCount;
  const remainder = new Int32Array(ecCount);
  dividerFor(field, ecCount).checkWords(words, dataCount, remainder, 0);
  let syndromes: Int32Array | null = null;
  for (let i = 0; i < ecCount; i++) {
    const term = remainder[i] ^ words[dataCount + i];
    if (term === 0) continue;
    syndromes ??= new Int32Array(ecCount);
    const degree = ecCount - 1 - i;
    let power = (log[term] + degree * field.getGeneratorBase()) % order;
    for (let j = 0; j < ecCount; j++) {
      syndromes[j] ^= exp[power];
      power += degree - order;
      power += (power >> 31) & order;
    }
  }
  if (syndromes) for (let j = 0; j < ecCount; j++) syndromes[j] = log[syndromes[j]];
  return syndromes;
}

/** Berlekamp-Massey, started from the erasures' locator. Returns coefficient logarithms, constant term first. */
function findLocator(field: GenericGF, syndromes: Int32Array, erased: number[], maxErrors: number): Int32Array | null {
  const { exp, log } = field.getTables();
  const order = field.getSize() - 1;
  const count = syndromes.length;
  const locator = new Int32Array(count + 1);
  locator[0] = 1;
  for (let n = 0; n < erased.length; n++) {
    for (let i = n + 1; i > 0; i--) locator[i] ^= exp[log[locator[i - 1]] + erased[n]];
  }

  let degree = erased.length;
  let earlier = locator.map((coefficient) => log[coefficient]);
  let spare = new Int32Array(count + 1);
  let earlierDegree = degree;
  let earlierMismatch = 0;
  for (let n = degree, gap = 1; n < count; n++, gap++) {
    let mismatch = 0;
    for (let i = 0; i <= degree; i++) {
      spare[i] = log[locator[i]];
      mismatch ^= exp[spare[i] + syndromes[n - i]];
    }
    if (mismatch === 0) continue;
    const factor = (log[mismatch] + order - earlierMismatch) % order;
    for (let i = 0; i <= earlierDegree; i++) locator[i + gap] ^= exp[earlier[i] + factor];
    if (2 * degree > n + erased.length) continue;
    [earlier, spare] = [spare, earlier];
    earlierDegree = degree;
    earlierMismatch = log[mismatch];
    degree = n + 1 + erased.length - degree;
    gap = 0;
    if (degree - erased.length > maxErrors) return null;
  }
  return locator.subarray(0, degree + 1).map((coefficient) => log[coefficient]);
}

/** Every `stride`-th term, from `first`, of a polynomial of coefficient logarithms, summed at α^x. */
function evaluate(field: GenericGF, logs: Int32Array, x: number, first: number, stride: number): number {
  const { exp } = field.getTables();
  const order = field.getSize() - 1;
  const step = (x * stride) % order;
  let sum = 0;
  for (let i = first, power = (x * first) % order; i < logs.length; i += stride) {
    sum ^= exp[logs[i] + power];
    power += step - order;
    power += (power >> 31) & order;
  }
  return sum;
}

/** The powers of x whose words are wrong, or null unless the locator has all its roots inside the block. */
function findRoots(field: GenericGF, locator: Int32Array, length: number): number[] | null {
  const order = field.getSize() - 1;
  const roots: number[] = [];
  for (let power = 0; power < length && roots.length < locator.length - 1; power++) {
    if (evaluate(field, locator, order - power, 0, 1) === 0) roots.push(power);
  }
  return roots.length === locator.length - 1 ? roots : null;
}

/** Forney's formula for the error values. Returns how many were not zero. */
function applyForney(
  field: GenericGF,
  syndromes: Int32Array,
  locator: Int32Array,
  roots: number[],
  words: Words,
): number {
  const { exp, log } = field.getTables();
  const order = field.getSize() - 1;
  const evaluator = new Int32Array(roots.length);
  for (let n = 0; n < roots.length; n++) {
    let sum = 0;
    for (let i = 0; i <= n; i++) sum ^= exp[locator[i] + syndromes[n - i]];
    evaluator[n] = log[sum];
  }
  let changed = 0;
  for (const power of roots) {
    const x = order - power;
    const numerator = evaluate(field, evaluator, x, 0, 1);
    if (numerator === 0) continue;
    // The odd terms of the locator sum to x times its derivative.
    const denominator = evaluate(field, locator, x, 1, 2);
    const value = (log[numerator] + order - log[denominator] + x * field.getGeneratorBase()) % order;
    words[words.length - 1 - power] ^= exp[value];
    changed++;
  }
  return changed;
}
