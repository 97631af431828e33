import { badArgument, checkInteger } from '../check.js';

/**
 * Logarithm tables in which `exp[log[a] + log[b]]` is the product for any a and b:
 * the logarithm of zero points past the powers, into a run of zeros.
 */
export interface FieldTables {
  exp: Uint16Array;
  log: Int32Array;
}

/** Proving those of the standard's two large fields would take 5,000 steps at every start. */
const KNOWN_PRIMITIVES = [0x409, 0x1069];

/** The field GF(2^m), for m from 2 to 16. Its tables are built on first use. */
export class GenericGF {
  static readonly AZTEC_PARAM: GenericGF = /* @__PURE__ */ new GenericGF(0x13, 16, 1);
  static readonly AZTEC_DATA_6: GenericGF = /* @__PURE__ */ new GenericGF(0x43, 64, 1);
  static readonly AZTEC_DATA_8: GenericGF = /* @__PURE__ */ new GenericGF(0x12d, 256, 1);
  static readonly AZTEC_DATA_10: GenericGF = /* @__PURE__ */ new GenericGF(0x409, 1024, 1);
  static readonly AZTEC_DATA_12: GenericGF = /* @__PURE__ */ new GenericGF(0x1069, 4096, 1);
  static readonly QR_CODE_FIELD_256: GenericGF = /* @__PURE__ */ new GenericGF(0x11d, 256, 0);
  static readonly DATA_MATRIX_FIELD_256: GenericGF = GenericGF.AZTEC_DATA_8;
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

  static addOrSubtract(a: number, b: number): number {
    return a ^ b;
  }

  getSize(): number {
    return this.size;
  }

  getGeneratorBase(): number {
    return this.generatorBase;
  }

  /** α to the power `a`. */
  exp(a: number): number {
    return this.getTables().exp[checkInteger('a', a, 0, Number.MAX_SAFE_INTEGER) % (this.size - 1)];
  }

  log(a: number): number {
    return this.getTables().log[checkInteger('a', a, 1, this.size - 1)];
  }

  inverse(a: number): number {
    return this.exp(this.size - 1 - this.log(a));
  }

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

  equals(other: unknown): boolean {
    return other === this;
  }

  toString(): string {
    return `GF(0x${this.primitive.toString(16)},${this.size})`;
  }

  private timesAlpha(a: number): number {
    return a * 2 >= this.size ? (a * 2) ^ this.primitive : a * 2;
  }
}
