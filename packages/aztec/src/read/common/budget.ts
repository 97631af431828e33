/**
 * An amount of work that does not depend on the clock, so that results repeat.
 * One unit is about the cost of interpolating one point. A step that has begun always ends, so a budget may be overdrawn.
 */
export class Budget {
  /** @param parent A wider budget, which pays for everything that this one does. */
  constructor(
    public left: number,
    readonly parent?: Budget,
  ) {}

  /** A budget for one step, which this one pays for: so many units, or what is left here if that is less. */
  share(units: number): Budget {
    return new Budget(Math.min(units, this.left), this);
  }

  spend(units: number): void {
    this.left -= units;
    this.parent?.spend(units);
  }

  /** Spends so many units if they are left, and returns whether they were. */
  pay(units: number): boolean {
    const canPay = units <= this.left;
    if (canPay) this.spend(units);
    return canPay;
  }

  get exhausted(): boolean {
    return this.left <= 0;
  }

  /**
   * The methods of a table, in order, for as long as there is work left. The first is always given: it is all that a
   * plain symbol needs, so no budget can lose one.
   */
  *afford<Method>(methods: Record<string, Method>): Generator<Method> {
    for (const method of Object.values(methods)) {
      yield method;
      if (this.exhausted) return;
    }
  }
}
