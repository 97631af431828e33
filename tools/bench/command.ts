import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { renderFrame, toSharp } from '../scenes/frames.js';
import { Random } from '../scenes/random.js';
import { workbookOf } from '../workbook.js';
import { figure, printTable } from './measure.js';

export const AZTEC = resolve('dist/aztec.cjs');
/** Extra certificates make every Node process slow to start, which would flatter the ratios. */
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function run(folder: string, ...words: string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, words, {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${words.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

/** The seconds and the peak megabytes of one run of the command. */
export function costOf(folder: string, words: string): [number, number] {
  writeFileSync(
    join(folder, 'peak.cjs'),
    "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));",
  );
  const { seconds, stderr } = run(folder, '-r', './peak.cjs', AZTEC, ...words.split(' '));
  return [seconds, Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024];
}

function batch(folder: string): void {
  const rows = [
    ['id', 'code'],
    ...Array.from({ length: 1e5 }, (_, i) => [`T${i}`, `Ticket#${i} seat ${i % 97} coach ${i % 13}`]),
  ];
  const lists = {
    '100,000 rows of CSV': `${rows.join('\n')}\n`,
    '10,000 rows of CSV': `${rows.slice(0, 1e4 + 1).join('\n')}\n`,
    '100,000 rows of a workbook': workbookOf({ Tickets: rows }),
  };
  const costs = Object.values(lists).map((list, i) => {
    writeFileSync(join(folder, 'list'), list);
    return costOf(folder, `batch list --data code --name id -d out${i}`);
  });
  printTable(
    ['Batch', 'Seconds', 'Peak MB'],
    Object.keys(lists).map((name, i) => [
      name,
      ...costs[i].map((cost, j) => `${figure(cost)} (${(cost / costs[0][j]).toFixed(2)}×)`),
    ]),
  );
}

async function threads(folder: string): Promise<void> {
  const [kinds, count] = [8, 1200];
  mkdirSync(join(folder, 'scans'));
  for (let i = 0; i < count; i++) {
    const path = join(folder, 'scans', `${i}.jpg`);
    if (i >= kinds) copyFileSync(join(folder, 'scans', `${i % kinds}.jpg`), path);
    else {
      await toSharp(await renderFrame(1280 + i, 720, new Random(i).bytes(300), 5)).toFile(path);
    }
  }
  const [one, two] = ['1', '2'].map((jobs) => run(folder, AZTEC, 'decode', 'scans', '--hex', '--jobs', jobs).seconds);
  printTable(
    ['1,200 rendered JPEG frames', 'Seconds'],
    [
      ['One thread', figure(one)],
      ['Two threads', figure(two)],
      ['Ratio', `${(one / two).toFixed(2)}×`],
    ],
  );
}

/** The command as whole processes: a long batch, and a large folder. */
export async function command(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-bench-'));
  try {
    batch(folder);
    await threads(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
