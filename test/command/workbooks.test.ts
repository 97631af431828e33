import { expect, test } from 'vitest';
import { workbookOf, zipOf } from '../../tools/workbook.js';
import { expectRefusal, workspace } from '../support/command.js';
import { batchOf, fileOf } from '../support/lists.js';

test('a cell is taken as the sheet shows it, but never rounded or with an exponent', async () => {
  const cells = [
    [{ value: 42, format: '00000' }, '00042'],
    [{ value: 7, format: '"T-"000' }, 'T-007'],
    [123456789012345, '123456789012345'],
    [{ value: '1.23456789012345E+14', format: '0.00E+00' }, '123456789012345'],
    [{ value: 1.255, format: '0.0' }, '1.255'],
    [{ value: 12.5, format: '0.00' }, '12.50'],
    [0.1 + 0.2, '0.3'],
    [{ value: 46464, format: 'dd.mm.yyyy' }, '18.03.2027'],
    [{ xml: ' t="str"><f>"A"&amp;1</f><v>A1</v>' }, 'A1'],
    [{ xml: '><f>1+1</f><v>2</v>' }, '2'],
    [{ xml: ' t="b"><v>1</v>' }, 'TRUE'],
    [{ xml: ' t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is>' }, '東京'],
    [' a_x001D_b\nc ', ' a\x1db\nc '],
  ];
  const list = workbookOf({ Sheet1: [['id', 'code'], ...cells.map(([cell], i) => [i, cell])] });
  for (const piped of [false, true])
    expect(await batchOf(list, '--strict', piped)).toMatchObject({
      status: 0,
      files: cells.map(([, text]) => fileOf(text)),
    });
});

test('an error, a formula with no result and a number that lost digits are named by their row', async () => {
  const cells = [{ xml: ' t="e"><v>#REF!</v>' }, { xml: '><f>A1</f>' }, { xml: '><v>1.23456789012345E+17</v>' }, 'A'];
  expect(await batchOf(workbookOf({ Sheet1: [['code'], ...cells.map((cell) => [cell])] }), '--strict')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /line 2: .*#REF!.*line 3: a formula has no stored.*line 4: "123456789012345000" .*rounded/s,
    ),
    files: [fileOf('A')],
  });
});

test('a number that a library has rounded past 15 digits is doubted too', async () => {
  const list = workbookOf({ Sheet1: [['code'], [{ xml: '><v>1.234567890123457e+19</v>' }], [2 ** 53 - 1]] });
  expect(await batchOf(list, '--strict')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 2: "12345678901234570000" .*rounded/),
    files: [fileOf('9007199254740991')],
  });
});

test('the sheet is the one that has the columns, or the one named', async () => {
  const [Notes, May, June] = [[['Read me']], [['code'], ['M']], [['code'], ['J']]];
  expect((await batchOf(workbookOf({ Notes, June }))).files).toEqual([fileOf('J')]);
  expect((await batchOf(workbookOf({ May, June }), '--sheet june')).files).toEqual([fileOf('J')]);
  expectRefusal(await batchOf(workbookOf({ May, June })), /"May", "June" all have the columns; --sheet/);
  expectRefusal(await batchOf(workbookOf({ May }), '--sheet July'), /no sheet is named "July"; the workbook has "May"/);
});

test.each([
  [
    'a bomb',
    () => workbookOf({ A: [['code'], ['A']] }, { 'xl/sharedStrings.xml': Buffer.alloc(40e6, ' ') }),
    /inflates to over/,
  ],
  ['another archive', () => zipOf({ 'a.csv': 'code\nA' }), /no \.xlsx workbook.*save the sheet as CSV/],
  ['a cut-off one', () => workbookOf({ A: [['code'], ['A']] }).subarray(0, 500), /damaged/],
  ['the old format', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls workbook/],
])('%s is refused', async (_, make, message) => {
  expectRefusal(await workspace({ list: make() }).aztec('batch list --data code'), message);
});
