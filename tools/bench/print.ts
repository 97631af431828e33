import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../scenes/random.js';
import { costOf } from './command.js';
import { figure, printTable } from './measure.js';

/** About what a signed rail ticket holds. */
const TICKET_BYTES = 150;

/** `batch -o` for 1,000 and for 10,000 tickets, with a page each and on sheets. */
export function print(): void {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-bench-'));
  const random = new Random('print');
  const rows = Array.from(
    { length: 1e4 },
    (_, i) => `${Buffer.from(random.bytes(TICKET_BYTES)).toString('hex')},Seat ${i}`,
  );
  const layouts = { 'A page each': '', 'A4 with captions': ' --page A4 --caption seat' };
  try {
    const results = Object.entries(layouts).flatMap(([name, flags]) =>
      [1e3, 1e4].map((count) => {
        writeFileSync(join(folder, 'list'), ['data,seat', ...rows.slice(0, count)].join('\n'));
        const costs = costOf(folder, `batch list --hex --size 30mm -o all.pdf --force${flags}`);
        return [name, ...[count, ...costs, statSync(join(folder, 'all.pdf')).size / 2 ** 20].map(figure)];
      }),
    );
    printTable(['One PDF', 'Tickets', 'Seconds', 'Peak MB', 'File MB'], results);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
