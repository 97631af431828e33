import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AZTEC, run } from './command.js';
import { figure, median, printTable } from './measure.js';

const ROUNDS = 41;
const JOBS = {
  encode: ['encode', 'Ticket#12345', '-o', 'a.png'],
  decode: ['decode', 'a.png'],
  'decode --json': ['decode', 'a.png', '--json'],
};

/** Whole processes on a small PNG, beside a bare Node. */
export function startUp(): void {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-bench-'));
  try {
    const rows = Object.entries(JOBS).map(([name, words]) => {
      const programs = [
        [AZTEC, ...words],
        ['-e', '0'],
      ];
      const rounds = Array.from({ length: ROUNDS }, () => programs.map((program) => run(folder, ...program).seconds));
      // The ratio is taken within a round, whose two processes ran under the same load.
      const ratio = median(rounds.map(([own, bare]) => own / bare));
      return [`aztec ${name}`, figure(1000 * median(rounds.map(([own]) => own))), `${ratio.toFixed(2)}×`];
    });
    printTable(['Whole process', 'ms', 'Over a bare Node'], rows);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
