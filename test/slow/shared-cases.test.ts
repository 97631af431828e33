// Inputs and scenes that are not in this repository. Without ../shared these tests are skipped.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainStill } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import { describe, expect, test } from 'vitest';
import { expectRefusal, jsonLines, ROOT, run, workspace } from '../support/command.js';
import { pixelsOf } from '../support/images.js';
import { batchOf, fileOf } from '../support/lists.js';

const SHARED = join(ROOT, '../shared');
const TEXT = 'Ticket 12345, coach 7, seat 12A, valid on one journey from Zurich to Basel on 2027-03-18';
const onCase = (command, file, flags = '') =>
  workspace().aztec([command, join(SHARED, 'cases', file), ...flags.split(' ').filter(Boolean)]);
const tool = (name, ...words) => run(process.execPath, [join(SHARED, 'tools', name), ...words], { cwd: ROOT });

describe.skipIf(!existsSync(join(SHARED, 'cases')))('shared cases', () => {
  test('the two promises hold', async () => {
    expect(await tool('released.mjs')).toMatchObject({ status: 0, stdout: expect.stringContaining('hold') });
  });

  test.each([
    'form-field.pdf',
    'strips.pdf',
    'wide-stamp.pdf',
    'owner-only.pdf',
    'second-frame.gif',
    'no-end-marker.jpg',
    'os2.bmp',
    'latin1.svg',
    'float-grey.tif',
    '48mp-progressive.jpg',
  ])('%s is read', async (file) => {
    expect(await onCase('decode', file, '--password x')).toMatchObject({ status: 0, stdout: `${TEXT}\n`, stderr: '' });
  });

  test.each([4, 20])('a fax of %i labels is read whole', async (count) => {
    const { status, stdout, stderr } = await onCase('decode', `open/fax-${count}.tif`, '--hex');
    expect([status, stdout.trim().split('\n').length, stderr]).toEqual([0, count, '']);
  });

  test.each([
    ['labels-a3.svg', /^(?:LABEL-.*\n){24}$/],
    ['css-background.pdf', /^(?=.*OUTBOUND)(?=.*RETURN)/s],
    ['gif.svg', /^TICKET-A/],
    ['plain.pbm', /^SEAT-1\n$/],
    ['page.ppm', /^MIDDLE\n$/],
    ['attach.pdf', /^TICKET-A.*\nTICKET-B.*\n$/],
    ['attach-only.pdf', /^TICKET-B.*\n$/],
    ['both.pkpasses', /^PASS-1\nPASS-2\n$/],
    ['dup.pkpass', /^NEW\n$/],
    ['rawnl.pkpass', /^NL\n$/],
    ['comment.pkpass', /^C\n$/],
    ['latin.pkpass', /^PLAIN\n$/],
    ['empty-value.pkpass', /^SEAT-1\n$/],
  ])('open/%s is read whole', async (file, texts) => {
    expect(await onCase('decode', `open/${file}`, '--strict')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(texts),
      stderr: '',
    });
  });

  test.each([
    ['decode', 'linked.svg', '--strict', 1, /linked picture "a.png" was not loaded/],
    ['decode', 'mail.eml', '--strict', 2, /save its attachments/],
    ['decode', '', '--strict', 1, /mail.eml: this is a mail/],
    ['encode', 'bom-stray.txt', '--text', 2, /line 1 has bytes that are not UTF-8/],
  ])('%s says what is wrong with open/%s', async (command, file, flag, status, message) => {
    const words = [command, flag, ...(command === 'encode' ? ['-i'] : []), join(SHARED, 'cases/open', file)];
    expect(await workspace().aztec(words)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test.each([
    ['preamble.csv', ['AAA', 'BBB'], /line 5 .* was taken for the header/],
    ['double-spaced.csv', ['TICKET|ZRH|BSL|12A', 'TICKET|ZRH|GVA|14C', 'PASS|GVA|BRN|3A'], /^out/, '--data ticket'],
    ['footer.csv', ['AAA', 'BBB'], /line 5: "\(2 rows affected\)" is a total/],
    ['repeated-header.csv', ['AAA', 'BBB', 'CCC'], /line 4: the row repeats the header/],
    ['short-row.csv', ['AAA', '2'], /line 3: .* "2" is taken/],
    ['header-digits.csv', ['AAA', 'BBB'], /^out/],
    ['sci.csv', ['1.23457E+15', '1.23457E+15'], /a spreadsheet has rounded/],
    ['comment-line.jsonl', ['Zürich-Basel 12A', '007123', 'Ticket 3 seat 9'], /line 1: the row is not valid JSON/],
    ['latvian.csv', ['Rīga', 'Liepāja', 'Jūrmala', 'Cēsis', 'Jānis Bērziņš'], /Windows-1257 was assumed/],
    ['turkish.csv', ['Ali Yılmaz', 'Can Doğan', 'Ece Aydın', 'Efe Şahin'], /Windows-1254 was assumed/],
    ['polish.csv', ['Gdańsk', 'Poznań', 'Łukasz Wiśniewski'], /Windows-1250 was assumed/],
    ['icelandic.csv', ['Hafþór', 'Guðrún', 'Reykjavík'], /Windows-1252 was assumed, which reads "Hafþór"/],
    ['obrien.csv', ['Seán O‘Brien', 'Zoë Müller'], /Windows-1252 was assumed/],
    ['stray-byte.csv', [], /UTF-8 with a bad byte.* on line 2/],
    ['bom-vs-flag.csv', ['Zürich'], /marked as UTF-8/, '--encoding windows-1250'],
  ])('open/%s gives %j', async (file, values, message, flags) => {
    expect(await batchOf(readFileSync(join(SHARED, 'cases/open', file)), flags)).toMatchObject({
      files: values.map(fileOf),
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ['two.zip', /archive/],
    ['two.tar', /archive/],
    ['animated.avif', /unsupported/],
    ['zstd.tif', /unsupported/],
    ['225mp.svg', /over the limit/],
    ['225mp.pdf', /over the limit/],
    ['damaged.heic', /damaged/],
  ])('%s is refused', async (file, message) => expectRefusal(await onCase('decode', file), message));

  test.each([
    ['sjis', '東京 12号車'],
    ['gbk', '北京 12A'],
    ['big5', '台北 12A'],
    ['macroman', 'Kšln Hbf'],
    ['cp850', 'K”ln Hbf'],
  ])('%s.csv gets a note that shows %s, and fails with --strict', async (file, value) => {
    const stderr = expect.stringMatching(`"${value}".*--encoding`);
    expect(await onCase('batch', `${file}.csv`, '--data code')).toMatchObject({ status: 0, stderr });
    expect(await onCase('batch', `${file}.csv`, '--data code --strict')).toMatchObject({ status: 2, stderr });
  });

  test.each([
    ['one-column.csv', 'ticket', '3 symbols written'],
    ['late-header.csv', 'code', '4 symbols written'],
    ['number.jsonl', 'code', '1 row failed'],
  ])('%s has its rows', async (file, column, summary) => {
    expect((await onCase('batch', file, `--data ${column}`)).stderr).toContain(summary);
  });

  test('places, text and unread symbols are right', async () => {
    const firstCorner = async (file) => jsonLines((await onCase('decode', file, '--json')).stdout)[0].corners[0];
    expect([
      Math.round((await firstCorner('userunit.pdf')).x),
      Math.round((await firstCorner('exif6-small.png')).x),
    ]).toEqual([300, 374]);
    expect(await onCase('decode', 'one-of-two-damaged.png')).toMatchObject({
      stdout: 'Ticket 999 seat 1\n',
      stderr: expect.stringContaining('could not be read'),
    });
    const { aztec } = workspace();
    await aztec(['encode', '--text', '-i', join(SHARED, 'cases/utf16-no-bom.txt'), '-o', 'a.png']);
    expect((await aztec('decode a.png')).stdout).toBe('Привет мир, билет\n');
  });

  test.each([
    ['page-black-4px.png', 4],
    ['pdf-black.pdf', 4],
    ['pdf-blue.pdf', 4],
    ['sheet-dots.png', 100],
    ['sheet-1px.png', 120],
    ['phone-pale.png', 1],
    ['strip-1px.png', 1],
  ])('%s gives its %i plain symbols', async (file, count) => {
    const { status, stdout, stderr } = await onCase('decode', `1e8dccb/${file}`, '--hex --strict');
    expect([status, stdout.trim().split('\n').length, stderr]).toEqual([0, count, '']);
  });

  test.each([
    ['stamp-print-only.pdf', 0, 'PAGE\nANNOT\n', /^$/],
    ['layer-print-only.pdf', 0, 'PAGE\nLAYER\n', /^$/],
    ['jpx-cut.pdf', 1, 'PAGE\n', /damaged/],
    ['cut.gif', 1, 'PART0\nPART1\n', /cut off/],
    ['xfa-dynamic.pdf', 1, '', /XFA/],
    ['attach-predictor.pdf', 0, 'PAGE\nATT\n', /^$/],
    ['password-euro.pdf', 0, 'PAGE\nATT\nPAGE\n', /^$/],
    ['echo-before.pkpass', 0, 'SEAT-1\n', /^$/],
    ['qr-with-legacy.pkpass', 1, 'OLD\n', /QR/],
    ['subfolder.pkpass', 2, '', /in a folder/],
    ['enc-object.pkpass', 2, '', /messageEncoding must be/],
  ])('%s is searched whole, or says what is not', async (file, status, stdout, message) => {
    const stderr = expect.stringMatching(message);
    expect(await onCase('decode', `1e8dccb/${file}`, '--strict --password 5€')).toMatchObject({
      status,
      stdout,
      stderr,
    });
  });

  test.each([
    ['xlsxwriter-formula.xlsx', {}, /line 2: a formula has no stored result.*3 rows failed/s],
    ['libreoffice-text-format.xlsx', { r1: 'T0042' }, /written/],
    [
      'formats.xlsx',
      { r15: 'GATE 2E-1234', r35: 'T-abc', r36: 'T-abc', r37: 'abc-X', r48: null, r49: null },
      /line 49/,
    ],
    ['alternate-content.xlsx', { r1: '00042' }, /written/],
    ['inline-and-v.xlsx', { r1: 'T-1', r2: null }, /line 3: a cell holds two values/],
    ['iso-dates.xlsx', { r1: '04032026' }, /written/],
    ['table-total.xlsx', { Ergebnis: null }, /^out: 2 symbols written/],
    ['merged-covered.xlsx', {}, /covered by a merged/],
    ['hidden-sheet.xlsx', {}, /hidden .* has the columns too/],
    ['lacks-sst.xlsx', { r1: 'T1' }, /written/],
    ['list.ods', {}, /OpenDocument.*save the sheet as CSV/],
  ])('%s gives no wrong ticket', async (file, tickets, message) => {
    const { aztec, list, read } = workspace();
    const { stderr } = await aztec(['batch', join(SHARED, 'cases/1e8dccb', file), '--name', 'id', '-d', 'out']);
    expect(stderr).toMatch(message);
    for (const [name, text] of Object.entries(tickets))
      expect(list('out').includes(`${name}.png`) ? read(`out/${name}.png`) : null).toEqual(text && fileOf(text));
  });

  test('no plain symbol on the pages is lost', { timeout: 300_000 }, async () => {
    const { total } = JSON.parse(
      (await tool('plain-pages.mjs', join(SHARED, 'corpus/photos'), '--count', '3', '--json')).stdout,
    );
    expect(total).toMatchObject({
      decodeAll: total.symbols,
      decodeFile: total.symbols,
      'decode found none': 0,
      wrong: 0,
    });
  });

  test('nothing is reported in the public images without a symbol', async () => {
    for (const { file, hex } of JSON.parse(readFileSync(join(SHARED, 'corpus/public/manifest.json'), 'utf8'))) {
      if (hex.length === 0)
        expect(explainStill(await pixelsOf(join(SHARED, 'corpus/public', file))), file).toMatchObject({
          symbols: [],
          unread: [],
        });
    }
  });

  test('nothing is reported in the real photos', async () => {
    for (const { file } of JSON.parse(readFileSync(join(SHARED, 'corpus/photos/manifest.json'), 'utf8'))) {
      const unread = [];
      const report = (seen) => unread.push(seen);
      const found = await decodeFile(join(SHARED, 'corpus/photos', file), { onUnread: report, onWarning: report });
      expect([found, unread], file).toEqual([[], []]);
    }
  });

  // These counts may only rise.
  test('the hard scenes and the clips are read', { timeout: 900_000 }, async () => {
    const scenes = JSON.parse(
      (await tool('score.mjs', join(SHARED, 'corpus/hard'), '--readers', 'product', '--json')).stdout,
    ).total.product;
    const clips = JSON.parse((await tool('clips.mjs', join(SHARED, 'corpus/clips'), '--json')).stdout).total.Scanner;
    expect([scenes.right >= 510, clips.right >= 59, scenes.wrong, clips.wrong]).toEqual([true, true, 0, 0]);
  });
});
