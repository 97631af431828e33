// Whatever a file holds is searched, or gets a warning.
import { deflateSync } from 'node:zlib';
import { PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib';
import { encode, toSVG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { zipOf } from '../../tools/workbook.js';
import { pngOf } from '../support/images.js';

async function outcomeOf(file, options = {}) {
  const warnings = [];
  const found = await decodeFile(file, { ...options, onWarning: (message) => warnings.push(message) });
  return { texts: found.map(({ text }) => text), warnings: warnings.join('\n') };
}

/** PDF's operators for a symbol with modules of 2 points. */
function drawn(text, left = 5, bottom = 5) {
  const { modules } = encode(text).toJSON();
  const squares = modules.flatMap((row, y) =>
    [...row].flatMap((bit, x) => (bit === '1' ? `${left + 2 * x} ${bottom + 2 * (row.length - y)} 2 2 re` : [])),
  );
  return `0 g ${squares.join(' ')} f\n`;
}

/** A page that shows PAGE, with whatever `change` adds. */
async function pdfWith(change) {
  const pdf = await PDFDocument.create();
  const { node } = pdf.addPage([300, 300]);
  const { context } = pdf;
  const contents = [context.register(context.stream(drawn('PAGE', 20, 200)))];
  const parts = { context, catalog: pdf.catalog, pdf };
  const set = (dict, key, value) => dict.set(PDFName.of(key), context.obj(value));
  await change({ ...parts, set, node, draw: (stream) => contents.push(context.register(stream)) });
  set(node, 'Contents', contents);
  return pdf.save();
}

const annotated = (entries) =>
  pdfWith(({ context, set, node, catalog }) => {
    const N = context.register(context.stream(drawn('NOTE'), { Subtype: 'Form', BBox: [0, 0, 50, 50] }));
    const annotation = context.register(
      context.obj({ Type: 'Annot', Rect: [150, 50, 210, 110], AP: { N }, ...entries }),
    );
    set(node, 'Annots', [annotation]);
    if (entries.FT) set(catalog, 'AcroForm', { Fields: [annotation] });
  });

const layered = (Usage) =>
  pdfWith(({ context, set, node, catalog, draw }) => {
    const layer = context.register(context.obj({ Type: 'OCG', Name: PDFString.of('a'), Usage }));
    set(catalog, 'OCProperties', { OCGs: [layer], D: { OFF: [layer] } });
    set(node, 'Resources', { Properties: { G: layer } });
    draw(context.stream(`/OC /G BDC ${drawn('NOTE', 150, 50)} EMC`));
  });

const withImage = (data, Filter) =>
  pdfWith(({ context, set, node, draw }) => {
    const size = { Width: 100, Height: 100, BitsPerComponent: 8, ColorSpace: 'DeviceGray' };
    set(node, 'Resources', {
      XObject: { I: context.register(context.stream(data, { Subtype: 'Image', ...size, Filter })) },
    });
    draw(context.stream('80 0 0 80 150 50 cm /I Do'));
  });

const half = (bytes) => bytes.subarray(0, Math.floor(0.6 * bytes.length));
const noise = () =>
  sharp({
    create: { width: 100, height: 100, channels: 3, noise: { type: 'gaussian', mean: 128, sigma: 30 } },
  }).toColourspace('b-w');
const FIELD = { Subtype: 'Widget', FT: 'Btn', Ff: 65536, T: PDFString.of('a') };

test.each([
  ['a stamp', () => annotated({ Subtype: 'Stamp', F: 36 })],
  ['a form field', () => annotated({ ...FIELD, F: 36 })],
  ['a layer', () => layered({ Print: { PrintState: 'ON' }, View: { ViewState: 'OFF' } })],
])('%s that shows only in print is read', async (_, make) => {
  expect(await outcomeOf(await make())).toEqual({ texts: ['PAGE', 'NOTE'], warnings: '' });
});

test('a stamp that shows only on screen is read once', async () => {
  expect(await outcomeOf(await annotated({ Subtype: 'Stamp', F: 0 }))).toEqual({
    texts: ['PAGE', 'NOTE'],
    warnings: '',
  });
});

test.each([
  ['a hidden field', () => annotated({ ...FIELD, F: 2 }), /annotation on page 1 is hidden/],
  ['a hidden layer', () => layered({}), /layer of the PDF is hidden/],
  ['a JPEG 2000 that is none', () => withImage('junk', 'JPXDecode'), /picture on page 1 is damaged/],
  ['a cut-off JPEG', async () => withImage(half(await noise().jpeg().toBuffer()), 'DCTDecode'), /cut off or damaged/],
  [
    'a cut-off picture',
    async () => withImage(half(deflateSync(await noise().raw().toBuffer())), 'FlateDecode'),
    /cut off or damaged/,
  ],
  [
    'a cut-off drawing',
    () =>
      pdfWith(({ context, draw }) =>
        draw(context.stream(deflateSync(drawn('NOTE')).subarray(0, 90), { Filter: 'FlateDecode' })),
      ),
    /cut off or damaged/,
  ],
  [
    'an XFA form',
    () =>
      pdfWith(({ context, set, catalog }) => {
        set(catalog, 'NeedsRendering', true);
        set(catalog, 'AcroForm', { Fields: [], XFA: context.register(context.stream('<xdp/>')) });
      }),
    /XFA form, which was not searched/,
  ],
])('in a PDF, %s gets a warning', async (_, make, warning) => {
  expect(await outcomeOf(await make())).toEqual({ texts: ['PAGE'], warnings: expect.stringMatching(warning) });
});

test('a stream with no checksum is whole, and gets no warning', async () => {
  const packed = deflateSync(drawn('NOTE')).subarray(0, -4);
  const file = await pdfWith(({ context, draw }) => draw(context.stream(packed, { Filter: 'FlateDecode' })));
  expect(await outcomeOf(file)).toEqual({ texts: ['PAGE', 'NOTE'], warnings: '' });
});

test.each([2, 11, 12])('an attachment with predictor %i is read', async (Predictor) => {
  const Columns = 7;
  const png = Buffer.concat([pngOf('INSIDE')], Columns * 60);
  const predicted = [...png].flatMap((byte, i) => {
    const prediction = Predictor === 12 ? png[i - Columns] : i % Columns > 0 && png[i - 1];
    return [...(Predictor > 2 && i % Columns === 0 ? [Predictor - 10] : []), byte - (prediction || 0)];
  });
  const file = await pdfWith(({ context, set, catalog }) => {
    const F = context.register(
      context.flateStream(Uint8Array.from(predicted), { DecodeParms: { Predictor, Columns } }),
    );
    set(catalog, 'AF', [{ Type: 'Filespec', F: PDFString.of('a.png'), EF: { F } }]);
  });
  expect(await outcomeOf(file)).toEqual({ texts: ['PAGE', 'INSIDE'], warnings: '' });
});

test('before AES-256, a password is in PDFDocEncoding', async () => {
  const file = await pdfWith(({ pdf }) =>
    pdf.encrypt({ userPassword: '5\xa0\xe9', ownerPassword: 'x', algorithm: 'AES-128', allowWeakCryptography: true }),
  );
  expect((await outcomeOf(file, { password: '5€e\u0301' })).texts).toEqual(['PAGE']);
});

test.each(['gif', 'tiff'])('a %s that is cut off between its pages gets a warning', async (format) => {
  const pages = ['A', 'B', 'C', 'D'].map((text) => pngOf(text));
  const whole = await sharp(pages, { join: { animated: true } })
    .toFormat(format, { compression: 'lzw' })
    .toBuffer();
  expect(await outcomeOf(whole)).toEqual({ texts: ['A', 'B', 'C', 'D'], warnings: '' });
  for (const share of [0.5, 0.6, 0.7, 0.8]) {
    const { texts, warnings } = await outcomeOf(whole.subarray(0, share * whole.length));
    expect([texts[0], warnings]).toEqual(['A', expect.stringMatching(/cut off/)]);
  }
});

test.each([
  ['<style>@media print { g { display: block } }</style>', /only in print/],
  ['<script>draw()</script>', /script/],
  ['<foreignObject><img src="a.png"/></foreignObject>', /picture in HTML/],
])('an SVG with %s gets a warning', async (content, warning) => {
  const file = Buffer.from(toSVG(encode('DRAWN')).replace('</svg>', `${content}</svg>`));
  expect(await outcomeOf(file)).toEqual({ texts: ['DRAWN'], warnings: expect.stringMatching(warning) });
});

const AZTEC = { format: 'PKBarcodeFormatAztec', message: 'SEAT', messageEncoding: 'utf-8' };
const passOf = (fields, name = 'pass.json') => zipOf({ [name]: JSON.stringify(fields) });

test('what a server printed before a file does not matter', async () => {
  for (const [preamble, file] of [
    ['loaded settings\n', passOf({ barcodes: [AZTEC] })],
    ['\ufeff', passOf({ barcodes: [AZTEC] })],
    ['\ufeff\r\n', pngOf('SEAT')],
    ['\n', await sharp(pngOf('SEAT')).jpeg().toBuffer()],
  ])
    expect(await outcomeOf(Buffer.concat([Buffer.from(preamble), file]))).toEqual({ texts: ['SEAT'], warnings: '' });
});

test('an Aztec barcode that a wallet does not show gets a warning', async () => {
  const file = passOf({ barcodes: [{ ...AZTEC, format: 'PKBarcodeFormatQR' }], barcode: AZTEC });
  expect(await outcomeOf(file)).toEqual({
    texts: ['SEAT'],
    warnings: expect.stringMatching(/shows the pass's PKBarcodeFormatQR/),
  });
});

test('a pass is refused for its true cause', async () => {
  await expect(decodeFile(passOf({ barcodes: [AZTEC] }, 'a.pass/pass.json'))).rejects.toThrow(/are in a folder/);
  await expect(decodeFile(passOf({ barcodes: [{ ...AZTEC, messageEncoding: {} }] }))).rejects.toThrow(/must be a name/);
});

test('a drawing with more fine parts than are searched gets a warning', async () => {
  const specks = Array.from({ length: 1200 }, (_, i) => {
    const [x, y] = [4 + 7 * (i % 40), 4 + 6 * Math.floor(i / 40)];
    return [0, 0.1, 0.2].map((step) => `${x + step} ${y} 0.05 0.05 re f`).join(' ');
  });
  const file = await pdfWith(({ context, draw }) => draw(context.stream(specks.join('\n'))));
  expect(await outcomeOf(file)).toEqual({
    texts: ['PAGE'],
    warnings: expect.stringMatching(/reached its limit on work/),
  });
});
