/**
 * A bound on the work for one image that does not depend on the clock, so that results repeat.
 * One unit is about the cost of interpolating one point.
 */
export class Budget {
  constructor(public left: number) {}

  spend(units: number): void {
    this.left -= units;
  }

  get exhausted(): boolean {
    return this.left <= 0;
  }
}
