/** A seeded source of random numbers, so that a scene is the same on every run. */
export class Random {
  private state: number;

  constructor(seed: number | string) {
    this.state = [...String(seed)].reduce((state, character) => hash(state, character.charCodeAt(0)), 1);
  }

  /** From `low` up to `high`. */
  range(low = 0, high = 1): number {
    return low + ((high - low) * hash(this.state++, 0)) / 2 ** 32;
  }

  /** A whole number from `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return Math.floor(this.range(low, high + 1));
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  /** Close to normal, with a standard deviation of 1. */
  normal(): number {
    return (this.range() + this.range() + this.range() - 1.5) * 2;
  }

  bytes(length: number): Uint8Array {
    return Uint8Array.from({ length }, () => this.integer(0, 255));
  }
}

/** 32 well-mixed bits from two integers. */
export function hash(a: number, b: number): number {
  let h = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 0x7f4a7c15, 0x85ebca77);
  h = Math.imul(h ^ (h >>> 16), 0x7feb352d);
  h = Math.imul(h ^ (h >>> 15), 0x846ca68b);
  return (h ^ (h >>> 16)) >>> 0;
}
