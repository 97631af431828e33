import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AZTEC, run } from './command.js';
import { figure, median, printTable } from './measure.js';

const FIRST_RELEASE = '7f0371d';
const ROUNDS = 101;
const JOBS = {
  encode: ['encode', 'Ticket#12345', '-o', 'a.png'],
  decode: ['decode', 'a.png'],
  'decode --json': ['decode', 'a.png', '--json'],
};

/** Builds a commit of this repository in `folder`, and returns its command. */
function commandAt(commit: string, folder: string): string {
  execFileSync('git', ['clone', '--quiet', '.', folder]);
  execFileSync('git', ['checkout', '--quiet', commit], { cwd: folder });
  execFileSync(process.execPath, ['scripts/setup.mjs'], { cwd: folder });
  return join(folder, 'dist/aztec.cjs');
}

/** Whole processes on a small PNG, beside a bare Node and the command of an earlier commit. */
export function startUp(commit = FIRST_RELEASE): void {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-bench-'));
  try {
    const earlier = commandAt(commit, join(folder, 'earlier'));
    const rows = Object.entries(JOBS).map(([name, words]) => {
      const programs = [
        [AZTEC, ...words],
        ['-e', '0'],
        [earlier, ...words],
      ];
      const rounds = Array.from({ length: ROUNDS }, () => programs.map((program) => run(folder, ...program).seconds));
      // Each ratio is taken within a round, whose three processes ran under the same load.
      const ratios = [1, 2].map((i) => `${median(rounds.map((round) => round[0] / round[i])).toFixed(2)}×`);
      return [`aztec ${name}`, figure(1000 * median(rounds.map(([own]) => own))), ...ratios];
    });
    printTable(['Whole process', 'ms', 'Over a bare Node', `Over ${commit}`], rows);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
