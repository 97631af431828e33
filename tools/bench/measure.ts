import { cpus } from 'node:os';

export type Job = (run: number) => unknown;

const ROUNDS = 7;
const WARM_UP_ROUNDS = 2;
const ROUND_MILLISECONDS = 100;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

async function microseconds(job: Job): Promise<number> {
  const start = performance.now();
  let runs = 0;
  while (performance.now() - start < ROUND_MILLISECONDS) await job(runs++);
  return ((performance.now() - start) * 1000) / runs;
}

/** Each job's median time in microseconds. They take turns, so that a busy moment slows them all. */
export async function race(jobs: Record<string, Job>): Promise<Record<string, number>> {
  const times = Object.keys(jobs).map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, job] of Object.values(jobs).entries()) times[i].push(await microseconds(job));
  }
  return Object.fromEntries(Object.keys(jobs).map((name, i) => [name, median(times[i].slice(WARM_UP_ROUNDS))]));
}

export function figure(value: number): string {
  return Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en');
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(head: string[], rows: (string | number)[][]): void {
  const rule = head.map((_, i) => (i === 0 ? '---' : '--:'));
  console.log(`${[head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

export function hardware(): string {
  return `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`;
}
