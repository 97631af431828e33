import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { workbookOf } from '../../tools/workbook.js';
import { expectRefusal, workspace } from '../support/command.js';
import { batchOf, fileOf } from '../support/lists.js';

const PREAMBLES = [
  [],
  [['Ticket export']],
  [
    ['Report', 'code'],
    ['Date', '2027-03-18'],
  ],
  [
    ['Event', 'Gala'],
    ['Code', 'G-17'],
  ],
  [['code']],
];
const FOOTERS = [[], [['(2 rows affected)']], [['Total', '2', '']], [['', '2', '80']], [['Printed by', 'admin']]];

/** Rows as exports and people lay them out, with the tickets among them. */
const layouts = fc
  .record({
    preamble: fc.constantFrom(...PREAMBLES),
    footer: fc.constantFrom(...FOOTERS),
    gaps: fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)),
    exports: fc.array(
      fc.array(fc.constantFrom('AAA', '007', 'Zürich HB', 'a;b', 'CODE|1|2', '5" disk'), {
        minLength: 1,
        maxLength: 4,
      }),
      { minLength: 1, maxLength: 2 },
    ),
  })
  .map(({ preamble, footer, gaps, exports }) => {
    const [above, between, below] = gaps.map((count) => Array(count).fill([]));
    const tables = exports.flatMap((values) => [
      ['id', 'code', 'seat'],
      ...between,
      ...values.flatMap((value, i) => [[`T${i}`, value, `${i}A`], ...between]),
    ]);
    return {
      rows: [...preamble, ...above, ...tables, ...below, ...footer],
      values: exports.flat(),
      isPlain: preamble.length + footer.length + exports.length === 1,
    };
  });

function csvOf(rows, separator, isPadded) {
  const quote = (value) =>
    value.includes('"') || value.includes(separator) ? `"${value.replaceAll('"', '""')}"` : value;
  return rows
    .map((row) => `${(isPadded ? [0, 1, 2].map((i) => row[i] ?? '') : row).map(quote).join(separator)}\r\n`)
    .join('');
}

test('a list with a preamble, totals, blank lines or joined exports gives its values, and names each other line that it takes', async () => {
  await fc.assert(
    fc.asyncProperty(
      layouts,
      fc.constantFrom(',', ';', '\t', 'workbook'),
      fc.boolean(),
      async ({ rows, values, isPlain }, form, isPadded) => {
        const list = form === 'workbook' ? workbookOf({ Tickets: rows }) : csvOf(rows, form, isPadded);
        const { status, stderr, files } = await batchOf(list);
        if (isPlain)
          expect([status, stderr]).toEqual([
            0,
            expect.stringMatching(/^(?:.* the same data .*\n)?out: \d+ symbols? written\n$/),
          ]);
        else if (files.length === 0) return /line \d+.*--header-line/.test(stderr);
        expect(files.slice(0, values.length), stderr).toEqual(values.map(fileOf));
        if (files.length > values.length)
          expect([files.length, stderr]).toEqual([values.length + 1, expect.stringContaining(`line ${rows.length}: `)]);
      },
    ),
    { numRuns: 50 },
  );
});

test('flags settle the header and the separator', async () => {
  const list = 'code:x\nid:code\n1:A\n';
  expect(await batchOf(list, '--header-line 2 --separator : --strict')).toMatchObject({
    status: 0,
    files: [fileOf('A')],
  });
  expectRefusal(await batchOf(list, '--header-line 9'), /line 9 has no header/);
  expectRefusal(await batchOf(list, '--separator ab'), /--separator must be one character/);
});

test.each([
  ['a short row', 'id,code,seat\n1,A,7\n2,8\n3,B,9\n', /line 3: the row has 2 of the header's 3 values, and "8"/],
  [
    'a rounded number',
    'code\nA\n1,23457E+15\nB\n',
    /line 3: "1,23457E\+15" looks like a number that a spreadsheet has rounded/,
  ],
  [
    'an assumed encoding',
    iconv.encode('code\nA\nZürich\nB\n', 'win1252'),
    /Windows-1252 was assumed, which reads "Zürich"/,
  ],
])('%s is a warning, and with --strict its row is left out', async (_, list, message) => {
  const stderr = expect.stringMatching(message);
  expect(await batchOf(list)).toMatchObject({ status: 0, stderr, files: { length: 3 } });
  expect(await batchOf(list, '--strict')).toMatchObject({ status: 2, stderr, files: [fileOf('A'), fileOf('B')] });
});

test('a byte-order mark outranks the flag, and a bad byte is never encoded', async () => {
  expect((await batchOf('\ufeffcode\nZürich\n', '--encoding windows-1250')).files).toEqual([fileOf('Zürich')]);
  const { aztec } = workspace({
    marked: Buffer.from('\xef\xbb\xbfa\n\xfc', 'latin1'),
    latin: Buffer.from('\xfc', 'latin1'),
  });
  expectRefusal(await aztec('encode --text -i marked -o a.png'), /line 2 has bytes that are not UTF-8/);
  expectRefusal(await aztec('encode --text -i latin --encoding utf-8 -o a.png'), /line 1 has bytes that are not UTF-8/);
  expectRefusal(await aztec('encode Z\ufffdrich -o a.png'), /U\+FFFD/);
});

test('a bad byte far down a long list is named by its line', async () => {
  const list = Buffer.concat([
    Buffer.from(`code\n${'Zürich HB\n'.repeat(20_000)}`),
    Buffer.from('K\xf6ln\n', 'latin1'),
  ]);
  expectRefusal(await batchOf(list), /on line 20002 in/);
});

test('where a folder ignores case, names that differ only in case are a repeat', async () => {
  const preload = `const fs = require('node:fs');
    for (const name of ['lstatSync', 'statSync', 'existsSync', 'openSync', 'linkSync', 'renameSync', 'rmSync', 'unlinkSync', 'writeFileSync', 'readFileSync']) {
      const real = fs[name];
      fs[name] = (...words) => real(...words.map((word) => (typeof word === 'string' && /^out./i.test(word) ? word.toLowerCase() : word)));
    }`;
  const space = workspace({ list: 'id,data\nAb,first\naB,second\n' });
  expect((await space.aztec('batch list --name id --force -d out', { preload })).stderr).toMatch(
    /line 3: the name "aB" is repeated from line 2/,
  );
  expect([space.list('out'), space.read('out/ab.png')]).toEqual([['ab.png'], fileOf('first')]);
});
