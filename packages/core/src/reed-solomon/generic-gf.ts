import { badArgument, checkInteger } from '../check.js';

/**
 * Logarithm tables in which `exp[log[a] + log[b]]` is the product for any a and b:
 * the logarithm of zero points past the powers, into a run of zeros.
 */
export interface FieldTables {
  exp: Uint16Array;
  /** The power of 2 that gives `a`, which must not be 0. */
  log: Int32Array;
}

/** Proving those of the standard's two large fields would take 5,000 steps at every start. */
const KNOWN_PRIMITIVES = [0x409, 0x1069];

/** The field GF(2^m), for m from 2 to 16. Its tables are built on first use. */
export class GenericGF {
  /** The field of 4-bit words, for the mode message. */
  static readonly AZTEC_PARAM: GenericGF = /* @__PURE__ */ new GenericGF(0x13, 16, 1);
  /** The field of 6-bit words, for 1 or 2 layers. */
  static readonly AZTEC_DATA_6: GenericGF = /* @__PURE__ */ new GenericGF(0x43, 64, 1);
  /** The field of 8-bit words, for 3 to 8 layers. */
  static readonly AZTEC_DATA_8: GenericGF = /* @__PURE__ */ new GenericGF(0x12d, 256, 1);
  /** The field of 10-bit words, for 9 to 22 layers. */
  static readonly AZTEC_DATA_10: GenericGF = /* @__PURE__ */ new GenericGF(0x409, 1024, 1);
  /** The field of 12-bit words, for 23 to 32 layers. */
  static readonly AZTEC_DATA_12: GenericGF = /* @__PURE__ */ new GenericGF(0x1069, 4096, 1);
  /** The field that QR codes use. */
  static readonly QR_CODE_FIELD_256: GenericGF = /* @__PURE__ */ new GenericGF(0x11d, 256, 0);
  /** The field that Data Matrix uses. */
  static readonly DATA_MATRIX_FIELD_256: GenericGF = GenericGF.AZTEC_DATA_8;
  /** The field that MaxiCode uses. */
  static readonly MAXICODE_FIELD_64: GenericGF = GenericGF.AZTEC_DATA_6;

  private readonly primitive: number;
  private readonly size: number;
  private readonly generatorBase: number;
  private tables: FieldTables | undefined;

  /**
   * @param primitive A primitive polynomial of degree m, with bit 0 as its constant term.
   * @param size 2^m.
   * @param generatorBase The power of α that is the first root of Reed-Solomon generators.
   */
  constructor(primitive: number, size: number, generatorBase: number) {
    if (checkInteger('size', size, 4, 65536) & (size - 1)) throw badArgument('size', 'a power of two', size);
    this.size = size;
    this.primitive = checkInteger('primitive', primitive, size + 1, 2 * size - 1);
    this.generatorBase = checkInteger('generatorBase', generatorBase, 0, size - 1);
    if (KNOWN_PRIMITIVES.includes(primitive)) return;
    let order = 1;
    for (let power = 2; power !== 1 && order < size; order++) power = this.timesAlpha(power);
    if (order !== size - 1) throw badArgument('primitive', `a primitive polynomial of GF(${size})`, primitive);
  }

  /** The sum of two elements, which in these fields is also their difference. */
  static addOrSubtract(a: number, b: number): number {
    return a ^ b;
  }

  /** The number of elements. */
  getSize(): number {
    return this.size;
  }

  /** The power of 2 that is the first root of the generator polynomial. */
  getGeneratorBase(): number {
    return this.generatorBase;
  }

  /** α to the power `a`. */
  exp(a: number): number {
    return this.getTables().exp[checkInteger('a', a, 0, Number.MAX_SAFE_INTEGER) % (this.size - 1)];
  }

  /** The power of 2 that gives `a`, which must not be 0. */
  log(a: number): number {
    return this.getTables().log[checkInteger('a', a, 1, this.size - 1)];
  }

  /** The element that gives 1 when it is multiplied by `a`, which must not be 0. */
  inverse(a: number): number {
    return this.exp(this.size - 1 - this.log(a));
  }

  /** The product of two elements. */
  multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.exp(this.log(a) + this.log(b));
  }

  /** Beyond ZXing: the shared tables, for inner loops. Do not change them. */
  getTables(): FieldTables {
    if (!this.tables) {
      const order = this.size - 1;
      const exp = new Uint16Array(4 * order + 1);
      const log = new Int32Array(this.size);
      for (let i = 0, power = 1; i < order; i++, power = this.timesAlpha(power)) {
        exp[i] = exp[i + order] = power;
        log[power] = i;
      }
      log[0] = 2 * order;
      this.tables = { exp, log };
    }
    return this.tables;
  }

  /** Whether the other is this very field. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** The field's polynomial and size, as in `GF(0x13,16)`. */
  toString(): string {
    return `GF(0x${this.primitive.toString(16)},${this.size})`;
  }

  private timesAlpha(a: number): number {
    return a * 2 >= this.size ? (a * 2) ^ this.primitive : a * 2;
  }
}
