/** The time of a scan in milliseconds, of which breaks count only in part. */
export class Clock {
  private time = 0;
  private last = [performance.now(), Date.now()];
  private most = Infinity;

  /** `performance.now` may stand still while a phone sleeps, and the date may be set back. */
  now(): number {
    const readings = [performance.now(), Date.now()];
    this.time += Math.min(this.most, Math.max(...readings.map((reading, i) => reading - this.last[i])));
    [this.last, this.most] = [readings, Infinity];
    return this.time;
  }

  /** The time from the last reading to the next counts for at most this much. */
  limitBreak(milliseconds: number): void {
    this.most = Math.min(this.most, milliseconds);
  }
}
