import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { AZTEC, expectRefusal, workspace } from '../support/command.js';
import { fileOf, filesOf } from '../support/lists.js';

const WESTERN = ['Zürich HB', 'Köln', 'Café “Crème” – 12 €', 'São João', 'Straße 5°', 'Málaga, España'];
const WORDS = {
  'utf-8': [...WESTERN, '東京'],
  'utf-16le': [...WESTERN, 'Привет'],
  'utf-16be': ['Zürich', 'Привет мир'],
  'windows-1252': WESTERN,
  gbk: ['北京南站 12A', '上海虹桥'],
  'windows-1251': ['Москва', 'Нижний Новгород 7'],
  'windows-1250': ['Wrocław Główny', 'České Budějovice'],
};

test('a list in any separator, quoting and encoding gives the values written', async () => {
  const lists = fc.constantFrom(...Object.keys(WORDS)).chain((encoding) =>
    fc.record({
      encoding: fc.constant(encoding),
      values: fc.array(fc.constantFrom(...WORDS[encoding], 'code', 'CODE|1|2', 'a;b', '5" disk', '007'), {
        minLength: 1,
        maxLength: 6,
      }),
      separator: fc.constantFrom(',', ';', '\t', '|'),
      columns: fc.constantFrom(1, 2),
      quoteAll: fc.boolean(),
      end: fc.constantFrom('\n', '\r\n'),
      piped: fc.boolean(),
    }),
  );
  await fc.assert(
    fc.asyncProperty(lists, async ({ encoding, values, separator, columns, quoteAll, end, piped }) => {
      const quote = (value) =>
        quoteAll || /["]/.test(value) || value.includes(separator) ? `"${value.replaceAll('"', '""')}"` : value;
      const rows = [['code', 'id'], ...values.map((value, i) => [value, String(i)])];
      const list = iconv.encode(
        rows.map((row) => row.slice(0, columns).map(quote).join(separator) + end).join(''),
        encoding,
      );
      const space = workspace({ list });
      const { status, stderr } = await space.aztec(`batch ${piped ? '-' : 'list'} --data code -d out`, { input: list });
      expect([status, filesOf(space)], stderr).toEqual([0, values.map(fileOf)]);
    }),
    { numRuns: 70 },
  );
});

test('says that Windows-1252 was assumed, and warns of rows inside quotes', async () => {
  const { aztec } = workspace({ list: iconv.encode('id,data\n1,"Zürich\n2,Bern\n3,Basel"\n', 'win1252') });
  expect(await aztec('batch list -d out')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Windows-1252 was assumed.*line 2: a quoted value runs on to line 4/s),
  });
});

test.each([
  ['ticket\nTICKET|1|A\nTICKET|2|B\n', ['TICKET|1|A', 'TICKET|2|B']],
  ['ticket\nA\nticket,x\nC\n', ['A', 'ticket,x', 'C']],
  ['Ticket\n\nid,ticket\n1,A\n', ['A']],
  [`${'\n'.repeat(1e6)}ticket\n${'\n'.repeat(1e6)}A`, ['A']],
])('the header is no data row (%#)', async (list, values) => {
  const space = workspace({ list });
  await space.aztec('batch list --data ticket -d out');
  expect(filesOf(space)).toEqual(values.map(fileOf));
});

test.each([
  ['other\nTICKET|1|A\nTICKET|2|B\n', /no column is named "ticket"/],
  ['Ticket\nseat,ticket\nA,B\n', /ambiguous: line 1 and line 2/],
])('refuses a list with no clear header (%#)', async (list, message) => {
  expectRefusal(await workspace({ list }).aztec('batch list --data ticket'), message);
});

test('a pipe is written row by row, and Ctrl-C leaves no copy of it', async () => {
  const space = workspace({ 'tmp/keep': '' });
  const child = spawn(process.execPath, [AZTEC, 'batch', '-', '-d', 'out'], {
    cwd: space.path,
    env: { TMPDIR: `${space.path}/tmp` },
  });
  child.stdin.write('data\nfirst\n');
  await vi.waitFor(() => expect(space.read('out/1.png')).toEqual(fileOf('first')), { timeout: 60_000 });
  child.kill('SIGINT');
  expect([await once(child, 'close'), space.list('tmp')]).toEqual([[130, null], ['keep']]);
});

test('two batches into one folder never overwrite each other', async () => {
  const listOf = (name) => `data\n${`${name}\n`.repeat(1500)}`;
  const space = workspace({ a: listOf('a'), b: listOf('b') });
  const runs = await Promise.all(['a', 'b'].map((name) => space.aztec(`batch ${name} -d out`)));
  const files = filesOf(space);
  expect(runs.map(({ stderr }) => Number(/(\d+) symbols? written/.exec(stderr)[1]))).toEqual(
    ['a', 'b'].map((name) => files.filter((file) => file.equals(fileOf(name))).length),
  );
});
