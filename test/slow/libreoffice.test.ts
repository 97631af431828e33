// Seeded cells and formats, as LibreOffice shows them and as `batch` takes them.
import { pathToFileURL } from 'node:url';
import { decodeFile } from 'aztec-code/node';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workbookOf } from '../../tools/workbook.js';
import { jsonLines, run, workspace } from '../support/command.js';

const pick = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const affix = pick('', '', '', '"T-"', '\\T', '"2E-"', '-', '"№ "', '[$€-407]', '\\(', '_)', '* ', '*0', '"x;y"');
const digits = pick(
  '0',
  '00000',
  '#',
  '#,##0',
  '0.00',
  '0.0#',
  '0%',
  '000\\-00',
  '0000 0000',
  '#,##0,',
  'General',
  '0.0E+00',
  '# ?/?',
);
const section = joined(pick('', '', '', '', '[Red]', '[DBNum1]'), affix, digits, affix);
const numberFormat = fc.oneof(
  section,
  joined(section, pick(';'), section),
  joined(pick('[<100]'), section, pick(';'), section),
  pick('General', '@', ';;;', '0;-0;;@', '"T-"@'),
);
const field = pick('yyyy', 'yy', 'mm', 'm', 'mmm', 'mmmm', 'dd', 'd', 'ddd', 'e', 'bbbb');
const dateFormat = fc.oneof(
  joined(
    pick('', '', '[$-409]', '[$-107041E]'),
    field,
    pick('-', '\\/', '\\.', ' '),
    field,
    pick('', ' hh:mm', ' h:mm:ss AM/PM'),
  ),
  pick('[h]:mm', 'hh:mm:ss', 'mm:ss', '[$-407]dd\\. mmmm yyyy', '[$-411]ggge'),
);
const number = fc.oneof(
  fc.integer({ min: -50, max: 1200 }),
  fc.nat(1e9),
  fc.integer({ min: -1e6, max: 1e6 }).map((thousandths) => thousandths / 1000),
  fc.bigInt({ min: 10n ** 11n, max: 10n ** 15n - 1n }).map(Number),
);
const cell = fc.oneof(
  { weight: 4, arbitrary: fc.record({ value: number, format: numberFormat }) },
  fc.record({ value: fc.integer({ min: -4, max: 49_000 * 32 }).map((steps) => steps / 32), format: dateFormat }),
  fc.record({
    text: pick('abc', '0042', '1E5', 'Győr'),
    format: fc.oneof(numberFormat, joined(pick('', '0;0;0;'), affix, pick('@'), affix)),
  }),
);

/** The docs say that a number is never rounded, or shown as a fraction or with an exponent. */
const isUnrounded = ({ value, format }, ours) => ours === String(value) && !/"|\\T|€/.test(format);
/** They also say that the spaces which align a cell are left out, and that separators are those of English. */
const simplified = (text, { format }) =>
  (format.includes('-407]') ? text.replace(/[.,]/g, '') : text).replace(/\s/g, '');

test('each cell is what LibreOffice shows, or a bad row, or differs as the docs say', async () => {
  const cells = fc.sample(cell, 1200);
  const space = workspace({ 'a.xlsx': workbookOf({ A: [['id', 'data'], ...cells.map((each, i) => [i, each])] }) });
  const profile = `-env:UserInstallation=${pathToFileURL(space.path)}/profile`;
  const words = [profile, '--headless', '--convert-to', 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033', 'a.xlsx'];
  await run('soffice', words, { cwd: space.path, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  const shown = parse(space.read('a.csv')).slice(1);
  const rows = jsonLines((await space.aztec('batch a.xlsx --name id -d out --scale 2 --report -')).stdout);
  const [differences, counts] = [[], { same: 0, unrounded: 0, bad: 0 }];
  for (const [i, { file }] of rows.entries()) {
    const [ours, theirs] = [file && (await decodeFile(space.read(file)))[0].text, shown[i][1]];
    if (!file) counts.bad++;
    else if (simplified(ours, cells[i]) === simplified(theirs, cells[i])) counts.same++;
    else if (isUnrounded(cells[i], ours)) counts.unrounded++;
    else differences.push(JSON.stringify({ ...cells[i], ours, theirs }));
  }
  expect(differences.join('\n')).toBe('');
  expect([rows.length, counts.same > cells.length / 3], JSON.stringify(counts)).toEqual([cells.length, true]);
});
