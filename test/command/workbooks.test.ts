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
    [{ value: 1234, format: '"GATE 2E-"0000' }, 'GATE 2E-1234'],
    [{ value: 1234567890123, format: '000000000000000000' }, '000001234567890123'],
    [{ value: -1.25, format: '0.00;(0.0)' }, '-1.25'],
    [{ text: '0042', format: '\\T@' }, 'T0042'],
    [{ text: 'a', format: '0;0;0;"T-"@_)' }, 'T-a'],
    [{ text: 'b', format: '0.00' }, 'b'],
    [{ xml: ' t="inlineStr"><v>T-1</v><is><t>T-1</t></is>' }, 'T-1'],
    [{ xml: ' s="6" t="d"><v>2026-03-04T00:00:00</v>' }, '04.03.2026'],
    [{ value: 1, format: '[=1]"VIP";0' }, 'VIP'],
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

test.each([
  ['an era', { value: 46085, format: '[$-411]ggge' }, /format/],
  ['another calendar', { value: 46085, format: '[$-107041E]d/m/yyyy' }, /format/],
  ['other numerals', { value: 42, format: '[DBNum1]0' }, /format/],
  ['a fill', { value: 42, format: '*0#' }, /format/],
  ['a hidden number', { value: 42, format: ';;;' }, /hides its number|does not show/],
  ['a hidden text', { text: 'a', format: ';;;' }, /hides its text/],
  ['a prefix to a rounded number', { value: 42.5, format: '"T-"0' }, /does not show all of 42.5/],
  ['a number that is no date', { value: 4006381333931, format: 'yyyy' }, /is for dates/],
  ['two values', { xml: ' t="inlineStr"><v>NEW</v><is><t>OLD</t></is>' }, /two values/],
  ['an unknown type', { xml: ' t="x"><v>1</v>' }, /type "x"/],
  ['a word as a number', { xml: '><v>0x10</v>' }, /cannot hold/],
  ['a missing style', { xml: ' s="9"><v>1</v>' }, /format is missing/],
  ['a missing text', { xml: ' t="s"><v>9</v>' }, /text is missing/],
])('a cell with %s is a bad row', async (_, cell, message) => {
  const { status, stderr, files } = await batchOf(workbookOf({ A: [['code'], [cell], ['A']] }));
  expect([status, files]).toEqual([2, [fileOf('A')]]);
  expect(stderr.split('\n')[0]).toMatch(message);
});

/** A list of two rows, whose first cell is `cell`, with these replacements in its XML. */
const edited = (cell, replacements, parts) =>
  workbookOf(
    {
      A: [
        ['id', 'code'],
        ['a', cell],
        ['b', 7],
      ],
    },
    parts,
    (xml) => Object.entries(replacements).reduce((text, [from, to]) => text.replace(from, to), xml),
  );
const UNCALCULATED = { '</sheets>': '$&<calcPr fullCalcOnLoad="1"/>' };

test.each([
  [
    'a formula that its writer did not compute',
    { xml: '><f>A2</f><v>0</v>' },
    UNCALCULATED,
    ['7'],
    /line 2: a formula/,
  ],
  ['a result that may be stale', { xml: '><f>A2</f><v>5</v>' }, UNCALCULATED, ['7'], /line 2: .*out of date/],
  ['an array formula', { xml: '><f t="array" ref="B2:B3">A2</f><v>0</v>' }, UNCALCULATED, [], /line 3: a formula/],
  ['a computed 0', { xml: '><f>A2</f><v>0</v>' }, {}, ['0', '7'], /^out: 2/],
  [
    'a merged cell',
    'x',
    { '</sheetData>': '$&<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' },
    ['x'],
    /line 3: .*merged/,
  ],
  [
    'a conditional number format',
    'x',
    {
      '</sheetData>': '$&<conditionalFormatting sqref="D1 B3"><cfRule dxfId="1"/></conditionalFormatting>',
      '</cellXfs>': '$&<dxfs><dxf/><dxf><numFmt numFmtId="200" formatCode="000"/></dxf></dxfs>',
    },
    ['x'],
    /line 3: a conditional/,
  ],
  [
    'a style with alternatives',
    { value: 42, format: '0000' },
    {
      '<xf numFmtId="0"/>':
        '<mc:AlternateContent><mc:Choice>$&</mc:Choice><mc:Fallback>$&</mc:Fallback></mc:AlternateContent>',
    },
    ['0042', '7'],
    /^out: 2/,
  ],
])('%s gives no wrong ticket', async (_, cell, replacements, tickets, message) => {
  expect(await batchOf(edited(cell, replacements), '--strict')).toMatchObject({
    files: tickets.map(fileOf),
    stderr: expect.stringMatching(message),
  });
});

test("a table's totals make no ticket", async () => {
  const parts = {
    'xl/worksheets/_rels/sheet1.xml.rels':
      '<Relationships><Relationship Type="a/table" Target="../t.xml"/></Relationships>',
    'xl/t.xml': '<table ref="A1:B3" totalsRowCount="1"/>',
  };
  expect(await batchOf(edited('x', {}, parts), '--strict')).toMatchObject({ status: 0, files: [fileOf('x')] });
});

test('a hidden sheet that has the columns gets a note', async () => {
  const list = workbookOf({ Old: [['code'], ['O']], New: [['code'], ['N']] }, {}, (xml) =>
    xml.replace('name="Old"', '$& state="hidden"'),
  );
  expect(await batchOf(list)).toMatchObject({
    status: 0,
    files: [fileOf('N')],
    stderr: expect.stringMatching(/hidden "Old" has the columns too; --sheet/),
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
  ['an .ods file', () => zipOf({ 'content.xml': '' }), /OpenDocument.*save the sheet as CSV/],
  ['a cut-off one', () => workbookOf({ A: [['code'], ['A']] }).subarray(0, 500), /damaged/],
  ['the old format', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls workbook/],
])('%s is refused', async (_, make, message) => {
  expectRefusal(await workspace({ list: make() }).aztec('batch list --data code'), message);
});
