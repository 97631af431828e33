import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { encode, toPNG, toSVG } from 'aztec-code';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { AZTEC, expectRefusal, workspace } from '../support/command.js';

const BATCH = 'batch list --data code --name id -d out';
const EXPECTED = { '007': '007', b: 'Zürich, 12 €; "A"', c: ' two\nlines ' };
const ROWS = [
  ['id', 'note', 'code'],
  ['007', '', '007'],
  ['b', 'x', '"Zürich, 12 €; ""A"""'],
  ['c', 'y', '" two\nlines "'],
];
const table = (delimiter = ',', end = '\n', rows = ROWS) => rows.map((row) => row.join(delimiter) + end).join('');
const fileOf = (data) => Buffer.from(toPNG(encode(data)));

function expectFiles({ list, read }, expected) {
  expect(Object.fromEntries(list('out').map((name) => [name, read(`out/${name}`)]))).toEqual(
    Object.fromEntries(Object.entries(expected).map(([name, data]) => [`${name}.png`, fileOf(data)])),
  );
}

test.each(
  Object.entries({
    plain: table(),
    'a byte-order mark': `\ufeff${table()}`,
    'UTF-16': iconv.encode(table('\t', '\r\n'), 'utf16le', { addBOM: true }),
    'UTF-16 with no mark': iconv.encode(table(), 'utf16be'),
    'CR endings, and none at the end': table(',', '\r').trimEnd(),
    'other headers': table(',', '\n', [[' ID ', 'Note', '"CODE "'], ...ROWS.slice(1)]),
    'a space after each comma': table(', '),
    'empty rows': `\n${table(';', '\n;;\n  \n')}`,
    'a title': `sep=;\nTickets, "spring" 2026;;\n\n${table(';')}`,
    'JSON Lines': `\ufeff${Object.entries(EXPECTED)
      .map(([id, code]) => JSON.stringify({ ID: id, code }))
      .join('\r\n\r\n')}`,
  }),
)('reads a list with %s', async (_, content) => {
  const space = workspace({ list: content });
  expect(await space.aztec(BATCH)).toMatchObject({ status: 0, stdout: '', stderr: 'out: 3 symbols written\n' });
  expectFiles(space, EXPECTED);
});

test('reads a pipe, one column with any characters, and numbers the files', async () => {
  const space = workspace();
  await space.aztec('batch - -d out', { input: 'Data\na,b;c\n5" disk\n' });
  expectFiles(space, { 1: 'a,b;c', 2: '5" disk' });
});

test('takes the encode and image options, and hex or base64', async () => {
  const { aztec, read } = workspace({ list: 'id,code,other\na,00ff,AP8=\n' });
  await aztec(`${BATCH} --hex --ec 60 --layers 2 --format svg --scale 2`);
  await aztec('batch list --data other --name id --base64 -d out');
  expect([String(read('out/a.svg')), read('out/a.png')]).toEqual([
    toSVG(encode(Uint8Array.of(0, 255), { ec: 60, layers: 2 }), { scale: 2 }),
    fileOf(Uint8Array.of(0, 255)),
  ]);
});

test('reports each bad row by its line, and writes the others', async () => {
  const lines = [
    'id,code',
    'a,"1',
    '2"',
    'empty,',
    '../up,x',
    'a,again',
    'wide,1,2',
    'stray,"oops',
    'b,ok',
    'c,"quoted"',
    ',nameless',
    `long,${'x'.repeat(9000)}`,
    '..\\up,x',
  ];
  const space = workspace({ list: lines.join('\r\n') });
  const { status, stderr } = await space.aztec(BATCH);
  const problems = [
    /line 4: the data is empty/,
    /line 5: .* not a plain file name/,
    /line 6: .* repeated from line 2/,
    /line 7: the row has 3 values/,
    /line 8: a quote/,
    /line 11: the name is empty/,
    /line 12: the data is too long/,
    /line 13: .* not a plain/,
    /3 symbols written, 8 rows failed/,
  ];
  expect([status, stderr.trim().split('\n'), space.list()]).toEqual([
    2,
    problems.map((problem) => expect.stringMatching(problem)),
    ['list', 'out'],
  ]);
  expectFiles(space, { a: '1\r\n2', b: 'ok', c: 'quoted' });
});

test('takes a JSON number only where no digit is lost', async () => {
  const space = workspace({
    list: '{"id":1,"code":42}\n{"id":2,"code":12345678901234567890}\n{"id":3,"code":1.0}\n{oops\n{"id":5}\n',
  });
  expect((await space.aztec(BATCH)).stderr.match(/line \d/g)).toEqual(['line 2', 'line 3', 'line 4', 'line 5']);
  expectFiles(space, { 1: '42' });
});

test('can be run again, but replaces other content only with --force', async () => {
  const space = workspace({ list: 'id,code\na,1\nb,2\n', 'out/a.png': fileOf('1'), 'out/b.png': fileOf('old') });
  expect((await space.aztec(BATCH)).stderr).toMatch(
    /^aztec: list: line 3: out\/b.png exists with other content; --force/,
  );
  expectFiles(space, { a: '1', b: 'old' });
  await space.aztec(`${BATCH} --force`);
  expectFiles(space, { a: '1', b: '2' });
});

test.each([
  ['id,text\na,b\n', /list: no column is named "code"; line 1 has "id", "text"/],
  ['id,code,Code\na,b,c\n', /ambiguous: 2 columns are named "code"/],
  [Buffer.concat([Buffer.from('id,code\na,é\n'), Buffer.from('b,é\n', 'latin1')]), /mixes UTF-8/],
  ['[{"id":"a","code":"b"}]', /JSON array/],
  ['PK\x03\x04', /save the sheet as CSV/],
  ['', /empty/],
  ['id,code\n', /no rows/],
])('an unusable list %# names the cause', async (list, message) => {
  const space = workspace({ list });
  expectRefusal(await space.aztec(BATCH), message);
  expect(space.list()).toEqual(['list']);
});

test('--encoding settles an encoding, and a bad flag is refused once', async () => {
  const space = workspace({ list: iconv.encode('id,code\na,Привет\nb,c\n', 'win1251') });
  expectRefusal(await space.aztec(`${BATCH} --ec 99`), /--ec must/);
  await space.aztec(`${BATCH} --encoding windows-1251`);
  expectFiles(space, { a: 'Привет', b: 'c' });
});

test('a character or line ending split between two reads changes nothing', async () => {
  const head = 'id,code,note\r\na,1,';
  for (const [before, after] of [
    ['\r', '\nb,é\r\n'],
    ['\r\nb,\xc3', '\xa9\r\n'],
  ]) {
    const start = Buffer.from(head + 'x'.repeat(65536 - head.length - before.length) + before, 'latin1');
    const space = workspace({
      list: Buffer.concat([start, Buffer.from(`${after}c,`, before === '\r' ? 'utf8' : 'latin1')]),
    });
    expect((await space.aztec(BATCH)).stderr).toContain('line 4: the data is empty');
    expectFiles(space, { a: '1', b: 'é' });
  }
});

test('an interrupted batch leaves only whole files', async () => {
  const { path, list, read } = workspace({
    list: `id,code\n${Array.from({ length: 200000 }, (_, i) => `${i},${i}\n`).join('')}`,
  });
  const child = spawn(process.execPath, [AZTEC, ...BATCH.split(' ')], { cwd: path });
  await vi.waitFor(() => expect(list('out').length).toBeGreaterThan(10), { timeout: 60_000, interval: 5 });
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(list('out').filter((name) => !read(`out/${name}`).equals(fileOf(name.replace('.png', ''))))).toEqual([]);
});
