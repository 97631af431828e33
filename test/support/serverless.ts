import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { PDFDocument } from '@cantoo/pdf-lib';
import sharp from 'sharp';
import { expect } from 'vitest';
import { zipOf } from '../../tools/workbook.js';
import { ROOT, run, workspace } from './command.js';
import { pngOf } from './images.js';

/** Bundles as docs/toolchains.md says to: each takes a project's main.mjs to its folder out/. */

export const EXTERNALS = ['sharp', '@embedpdf/pdfium', 'libheif-js'];

export const PROGRAM = `
  import { decodeFile } from 'aztec-code/node';
  Promise.all(process.argv.slice(2).map((file) => decodeFile(file))).then(
    (found) => console.log(found.flat().map(({ text }) => text).join()),
    (error) => console.error(error.message),
  );`;

const BANNER = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`;

export const withEsbuild =
  (build, format, external = EXTERNALS) =>
  (folder) =>
    build({
      entryPoints: [join(folder, 'main.mjs')],
      outfile: join(folder, format === 'esm' ? 'out/main.mjs' : 'out/main.cjs'),
      bundle: true,
      minifyWhitespace: true,
      platform: 'node',
      format,
      external,
      banner: { js: format === 'esm' ? BANNER : '' },
      logLevel: 'silent',
    }).then(({ warnings }) => expect(warnings).toEqual([]));

export const withWebpack = (webpack) => async (folder) => {
  const stats = await promisify(webpack)({
    context: folder,
    entry: './main.mjs',
    mode: 'production',
    optimization: { minimize: false },
    target: 'node',
    externals: EXTERNALS.map((name) => new RegExp(`^${name}(/|$)`)),
    externalsType: 'commonjs',
    ignoreWarnings: [/supports-color/],
    output: { path: join(folder, 'out'), filename: 'main.cjs' },
  });
  expect(stats.toString('errors-warnings')).toBe('webpack compiled successfully');
};

export async function filesToRead() {
  const pdf = await PDFDocument.create();
  pdf.addPage([200, 200]).drawImage(await pdf.embedPng(pngOf('page')), { x: 50, y: 50, width: 100, height: 100 });
  const barcodes = [{ format: 'PKBarcodeFormatAztec', message: 'pass', messageEncoding: 'utf-8' }];
  await pdf.attach(zipOf({ 'pass.json': JSON.stringify({ barcodes }) }), 'a.pkpass');
  return {
    'a.pdf': await pdf.save(),
    'a.webp': await sharp(pngOf('photo')).webp().toBuffer(),
    'a.heic': readFileSync(join(ROOT, 'fixtures/ticket.heic')),
  };
}

/** Deploys a bundle as a host would: in another folder, with only its externals installed. */
export async function expectReadingAfterMove(project, bundle) {
  await bundle(project);
  const files = await filesToRead();
  const { path } = workspace(files);
  cpSync(join(project, 'out'), path, { recursive: true });
  const built = readdirSync(join(project, 'out'));
  rmSync(join(project, 'out'), { recursive: true });
  for (const name of EXTERNALS) {
    mkdirSync(dirname(join(path, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(path, 'node_modules', name));
  }
  const main = built.find((name) => name.startsWith('main.'));
  expect(await run(process.execPath, [main, ...Object.keys(files)], { cwd: path, env: {} })).toMatchObject({
    stderr: '',
    stdout: 'page,pass,photo,HEIC ticket\n',
  });
  // The folders that it was built from are still here, so a path to them would work.
  expect(built.filter((name) => readFileSync(join(path, name), 'utf8').includes('"file:///'))).toEqual([]);
}
