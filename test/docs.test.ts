import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { decodeFile } from 'aztec-code/node';
import { expect, test } from 'vitest';
import { capacityRows } from '../tools/bench/capacity.js';
import { AZTEC, ROOT, run, workspace } from './support/command.js';
import { pngOf } from './support/images.js';
import { PAGES, pageText, samples } from './support/samples.js';

/** A project with the package installed, and the files that the samples name. */
async function project() {
  const pdf = await PDFDocument.create();
  pdf.addPage().drawImage(await pdf.embedPng(pngOf('Ticket#12345')), { x: 50, y: 50, width: 90, height: 90 });
  const space = workspace({
    'ticket.png': pngOf('Ticket#12345'),
    'scans/a.png': pngOf('Ticket#12345'),
    'photo.jpg': readFileSync(join(ROOT, 'fixtures/ticket.jpg')),
    'booking.pdf': await pdf.save(),
    'ticket.bin': Buffer.of(0, 255, 128),
    'tickets.csv': 'id,code\na,007\n',
  });
  mkdirSync(join(space.path, 'node_modules'));
  symlinkSync(ROOT, join(space.path, 'node_modules/aztec-code'));
  for (const name of ['bcbp', '@cantoo'])
    symlinkSync(join(ROOT, 'node_modules', name), join(space.path, 'node_modules', name));
  return space;
}

async function runSample(code) {
  const space = await project();
  space.write('sample.mjs', code);
  const { status, stdout, stderr } = await run(process.execPath, ['sample.mjs'], { cwd: space.path });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toBe([...code.matchAll(/\/\/ → (.*)/g)].map((match) => `${match[1]}\n`).join(''));
  return space;
}

test.each(samples('js'))('the sample $name prints what it says', ({ code }) => runSample(code));

test.each(samples('sh').filter(({ code }) => /^aztec /m.test(code)))(
  'the commands in $name succeed',
  async ({ code }) => {
    const script = `set -e; aztec() { "${process.execPath}" "${AZTEC}" "$@"; }\n${code}`;
    const { status, stderr } = await run('sh', ['-c', script], { cwd: (await project()).path });
    expect(status, stderr).toBe(0);
  },
);

test("the recipe's PDF has its symbol at the size stated", async () => {
  const { read } = await runSample(samples('js').find(({ code }) => code.includes('PDFDocument')).code);
  const [{ corners }] = await decodeFile(read('ticket.pdf'));
  expect(((corners[1].x - corners[0].x) * 25.4) / 72).toBeCloseTo(30, 0);
});

test("the capacity table is the encoder's, and has the standard's figures", () => {
  const rows = capacityRows();
  expect(pageText('docs/capacity.md').replace(/ +/g, ' ')).toContain(
    rows.map((row) => `| ${row.join(' | ')} |`).join('\n'),
  );
  expect(rows.at(-1).slice(5)).toEqual([3832, 3067, 1914]);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const targets = [...pageText(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
