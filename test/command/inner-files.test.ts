import { AFRelationship, PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib';
import { decodeFile, loadImage } from 'aztec-code/node';
import { expect, test } from 'vitest';
import { zipOf } from '../../tools/workbook.js';
import { expectRefusal, jsonLines, workspace } from '../support/command.js';
import { pngOf } from '../support/images.js';

const barcode = (message) => `{"format":"PKBarcodeFormatAztec","message":"${message}","messageEncoding":"utf-8"}`;
const passOf = (message, more = '') =>
  zipOf({ 'pass.json': Buffer.from(`{${more}"barcodes":[${barcode(message)}]}`, 'latin1') });
const textsOf = async (file, options) =>
  (await decodeFile(file, options)).map(({ text, attachment }) => [text, attachment]);

async function pdfOf(text, attachments = {}, change = () => {}) {
  const document = await PDFDocument.create();
  const page = document.addPage([200, 200]);
  if (text) page.drawImage(await document.embedPng(pngOf(text)), { x: 50, y: 50, width: 100, height: 100 });
  for (const [name, bytes] of Object.entries(attachments))
    await document.attach(bytes, name, { afRelationship: AFRelationship.Data });
  await document.flush();
  change(document);
  return Buffer.from(await document.save());
}

test('the pictures, PDFs and passes attached to a PDF are read, and named', async () => {
  const file = await pdfOf('PAGE', {
    'a.png': pngOf('PICTURE'),
    'b.pdf': await pdfOf('INNER'),
    'c.pkpasses': zipOf({ '1.pkpass': passOf('ONE'), '2.pkpass': passOf('TWO'), '__MACOSX/._1.pkpass': 'x' }),
    'invoice.xml': Buffer.from('<invoice/>'),
  });
  const { aztec } = workspace({ 'in/a.pdf': file });
  expect(await aztec('decode in --strict')).toMatchObject({
    status: 0,
    stderr: '',
    stdout:
      'in/a.pdf (page 1): PAGE\nin/a.pdf (a.png): PICTURE\nin/a.pdf (b.pdf, page 1): INNER\nin/a.pdf (c.pkpasses/1.pkpass): ONE\nin/a.pdf (c.pkpasses/2.pkpass): TWO\n',
  });
  expect(jsonLines((await aztec('decode in --json')).stdout)[1]).toMatchObject({ attachment: 'a.png' });
  await expect(decodeFile(file, { maxPages: 4 })).rejects.toThrow(/over the limit of 4/);
  expect(await decodeFile(file, { maxPages: 5 })).toHaveLength(5);
});

test('a file that is pinned to a page is read', async () => {
  const file = await pdfOf('', {}, (document) => {
    const { context } = document;
    const FS = {
      Type: 'Filespec',
      F: PDFString.of('pinned.png'),
      EF: { F: context.register(context.stream(pngOf('PIN'))) },
    };
    document
      .getPage(0)
      .node.set(
        PDFName.of('Annots'),
        context.obj([{ Type: 'Annot', Subtype: 'FileAttachment', Rect: [0, 0, 9, 9], FS }]),
      );
  });
  expect(await textsOf(file)).toEqual([['PIN', 'pinned.png']]);
});

test("a locked PDF's attachments are read with its password", async () => {
  const file = await pdfOf('', { 'a.png': pngOf('LOCKED') }, (document) =>
    document.encrypt({ userPassword: 'x', ownerPassword: 'y' }),
  );
  expect(await textsOf(file, { password: 'x' })).toEqual([['LOCKED', 'a.png']]);
});

test('an attachment that is damaged or not searched is a warning', async () => {
  const { aztec } = workspace({
    'a.pdf': await pdfOf('PAGE', { 'cut.png': pngOf('A').subarray(0, 60), 'more.zip': zipOf({ 'a.png': pngOf('B') }) }),
  });
  const [stdout, stderr] = [
    'PAGE\n',
    expect.stringMatching(/a.pdf: cut.png: the PNG file is cut off.*a.pdf: more.zip: this is an archive/s),
  ];
  expect(await aztec('decode a.pdf')).toMatchObject({ status: 0, stdout, stderr });
  expect(await aztec('decode a.pdf --strict')).toMatchObject({ status: 1, stdout, stderr });
});

test('a bomb is refused as a bundle and as an attachment, and so is endless nesting', async () => {
  const bomb = Buffer.alloc(40e6);
  let nested = passOf('DEEP');
  for (let i = 0; i < 5; i++) nested = zipOf({ 'a.pkpass': nested });
  const { aztec } = workspace({
    bundle: zipOf({ 'a.pkpass': bomb }),
    pdf: await pdfOf('PAGE', { 'a.png': bomb }),
    nested,
  });
  expectRefusal(await aztec('decode bundle'), /inflates to over 32 MB/);
  expectRefusal(await aztec('decode pdf'), /a.png: the file inflates to over 32 MB/);
  expectRefusal(await aztec('decode nested'), /nested more than 4 deep/);
});

test('a pass gives its first Aztec barcode, whatever is wrong with its other fields', async () => {
  for (const flaw of [
    '"a":"x\ny",',
    '/* note */',
    '// note\n',
    '"a":"Z\xfcrich",',
    '"a":,',
    '"a":"C:\\q",',
    '"a":007,',
    `"barcode":${barcode('OLD')},`,
  ])
    expect(await textsOf(passOf('A, \\"B\\"', flaw)), flaw).toEqual([['A, "B"', undefined]]);
  expect(await textsOf(zipOf({ 'pass.json': `{"barcodes":[${barcode('NEW')},${barcode('OLD')}]}` }))).toEqual([
    ['NEW', undefined],
  ]);
  expect((await loadImage(zipOf({ 'a.pkpass': passOf('A') }))).data).toEqual((await loadImage(passOf('A'))).data);
});

test.each(['5" disk', 'C:\\q'])('a pass with a flaw in its message, %s, is refused', async (message) => {
  await expect(decodeFile(passOf(message))).rejects.toThrow(/pass.json is not valid/);
});

test('with --strict, a file in a folder that may hold a ticket is named, with what to do', async () => {
  const { aztec } = workspace({
    'in/a.png': pngOf('A'),
    'in/b.eml': 'Subject: Ticket\r\nFrom: shop@example.com\r\n\r\nHello',
    'in/c.docx': zipOf({ '[Content_Types].xml': '<Types/>' }),
    'in/d.mp4': '\0\0\0\x18ftypisom',
    'in/e.zip': zipOf({ 'a.png': pngOf('B') }),
    'in/f.html': '<!doctype html><html><img src="a.png">',
    'in/notes.txt': 'Note: nothing here\n',
  });
  expect(await aztec('decode in')).toMatchObject({ status: 0, stderr: 'passed over 6 files of other types\n' });
  expect(await aztec('decode in --strict')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /b.eml: .*save its attachments.*\n.*c.docx: .*save it as PDF.*\n.*d.mp4: .*frames.*\n.*e.zip: .*unpack.*\n.*f.html: .*print.*\npassed over 1 file /,
    ),
  });
});

test('wildcards that no shell has expanded name files', async () => {
  const { aztec } = workspace({ 'in [1]/a (1).png': pngOf('A'), 'in [1]/b.png': pngOf('B'), 'in [1]/c.txt': '' });
  expect((await aztec(['decode', 'in [1]/*.png'])).stdout).toBe('in [1]/a (1).png: A\nin [1]/b.png: B\n');
  expect((await aztec(['decode', '*/a (?).png'])).stdout).toBe('A\n');
  expectRefusal(await aztec('decode *.gif'), /\*\.gif: no such file/);
});
