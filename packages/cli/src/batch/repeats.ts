import type { Payload } from '@aztec-code/aztec';

/** So many repeats are named by their lines. */
const NAMED = 3;

/** Notices rows whose ticket is the same as an earlier row's. */
export class Repeats {
  private readonly firstLines = new Map<string, number>();
  private readonly named: string[] = [];
  private count = 0;

  add(payload: Payload, line: number): void {
    const key = typeof payload === 'string' ? payload : Buffer.from(payload).toString('latin1');
    const first = this.firstLines.get(key);
    if (first === undefined) this.firstLines.set(key, line);
    else if (this.count++ < NAMED) this.named.push(`line ${line} repeats line ${first}`);
  }

  /** One sentence about them all, if there are any. */
  summary(): string | undefined {
    const { count, named } = this;
    if (count === 0) return undefined;
    const rows = count === 1 ? '1 row has' : `${count} rows have`;
    return `${rows} the same data as an earlier one: ${named.join(', ')}${count > NAMED ? ', …' : ''}`;
  }
}
