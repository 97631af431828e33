import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PDFDocument } from '@cantoo/pdf-lib';
import { capacity, encode, toZPL } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import { expect, onTestFinished, test } from 'vitest';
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
  for (const name of ['bcbp', '@cantoo', 'nodemailer'])
    symlinkSync(join(ROOT, 'node_modules', name), join(space.path, 'node_modules', name));
  return space;
}

async function runSample(code, env) {
  const space = await project();
  space.write('sample.mjs', code);
  const { status, stdout, stderr } = await run(process.execPath, ['sample.mjs'], { cwd: space.path, env });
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

test("the printer's recipe sends its label", async () => {
  const printer = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => printer.close());
  await once(printer, 'listening');
  const received = once(printer, 'connection').then(([socket]) => text(socket));
  const env = { PRINTER_HOST: '127.0.0.1', PRINTER_PORT: String(printer.address().port) };
  await runSample(samples('js printer')[0].code, env);
  expect(await received).toBe(`^XA^FO40,40${toZPL(encode('Ticket#12345'), { scale: 4 })}^XZ`);
});

test('the capacity table has what `capacity` gives, for all 36 sizes', () => {
  const rows = [...pageText('docs/capacity.md').matchAll(/^\| -?\d.*/gm)].map(([row]) =>
    row.match(/-?\d+/g).map(Number),
  );
  expect(rows.length).toBe(36);
  for (const [layers, ...figures] of rows) {
    const { side: _, ...iso } = capacity({ layers, ec: 23, ecBasis: 'symbol' });
    expect(figures).toEqual([capacity({ layers }), iso].flatMap(Object.values));
  }
});

const anchorsOf = (page) =>
  [...pageText(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const dead = [...pageText(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
