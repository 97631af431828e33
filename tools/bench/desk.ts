import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { encode, toPNG } from 'aztec-code';
import { renderFrame, toSharp } from '../scenes/frames.js';
import { Random } from '../scenes/random.js';
import { AZTEC, run } from './command.js';
import { figure, median, printTable } from './measure.js';

/** The peer as a whole process. It gets pictures from sharp, and pages from the same PDFium at the same 144 dpi. */
const PEER = `
import { readFileSync } from 'node:fs';
import { init } from '@embedpdf/pdfium';
import sharp from 'sharp';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
const binary = (name) => readFileSync(new URL(import.meta.resolve(name)));
prepareZXingModule({ overrides: { wasmBinary: binary('zxing-wasm/reader/zxing_reader.wasm') } });
let found = 0;
const read = async (data, width, height) => { found += (await readBarcodes({ data, width, height }, { formats: ['Aztec'] })).length; };
for (const path of process.argv.slice(1)) {
  if (!path.endsWith('.pdf')) {
    const { data, info } = await sharp(path).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    await read(data, info.width, info.height);
    continue;
  }
  const pdf = await init({ wasmBinary: binary('@embedpdf/pdfium/pdfium.wasm') });
  pdf.PDFiumExt_Init();
  const file = readFileSync(path), at = pdf.pdfium.wasmExports.malloc(file.length);
  pdf.pdfium.HEAPU8.set(file, at);
  const document = pdf.FPDF_LoadMemDocument(at, file.length, '');
  const [width, height] = [1190, 1684], bitmap = pdf.FPDFBitmap_Create(width, height, 1);
  for (let i = 0; i < pdf.FPDF_GetPageCount(document); i++) {
    const page = pdf.FPDF_LoadPage(document, i), pixels = pdf.FPDFBitmap_GetBuffer(bitmap);
    pdf.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
    pdf.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, 0);
    await read(pdf.pdfium.HEAPU8.slice(pixels, pixels + 4 * width * height), width, height);
    pdf.FPDF_ClosePage(page);
  }
}
if (found === 0) throw new Error('the peer read nothing');
`;

async function makePdf(random: Random): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (let i = 0; i < 50; i++) {
    const page = pdf.addPage([595, 842]);
    for (let y = 60; y < 600; y += 14)
      page.drawText(Buffer.from(random.bytes(60)).toString('base64'), { x: 50, y, size: 9 });
    const png = await pdf.embedPng(toPNG(encode(random.bytes(300)), { scale: 4 }));
    page.drawImage(png, { x: 380, y: 640, width: 150, height: 150 });
  }
  return pdf.save();
}

async function makePhotos(folder: string, random: Random): Promise<string[]> {
  mkdirSync(folder);
  for (const [width, height, scale] of [
    [640, 480, 4],
    [1280, 720, 5],
    [2048, 1536, 8],
  ]) {
    const image = await renderFrame(width, height, random.bytes(150), scale);
    for (let i = 0; i < 12; i++)
      await toSharp(image)
        .rotate(90 * i)
        .toFile(join(folder, `${width}-${i}.${['jpg', 'jpg', 'png', 'webp'][i % 4]}`));
  }
  return readdirSync(folder).map((name) => join(folder, name));
}

/** `aztec decode` on a long PDF and on a folder, beside the peer, as whole processes. */
export async function desk(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-bench-'));
  try {
    const random = new Random('desk');
    const pdf = join(folder, 'tickets.pdf');
    writeFileSync(pdf, await makePdf(random));
    const jobs = { 'A PDF of 50 pages': [pdf], '36 mixed photos': await makePhotos(join(folder, 'photos'), random) };
    const rows = Object.entries(jobs).map(([name, paths]) => {
      const rounds = [0, 1, 2].map(() => [
        run('.', AZTEC, 'decode', '--hex', ...paths).seconds,
        run('.', '--input-type=module', '-e', PEER, ...paths).seconds,
      ]);
      const [ours, theirs] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
      return [name, figure(ours), figure(theirs), `${figure(theirs / ours)}×`];
    });
    printTable(['Whole process', 'aztec decode, s', 'zxing-wasm, s', 'Ratio'], rows);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
