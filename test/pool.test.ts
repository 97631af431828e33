import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { AztecCode, encode, toDataURL } from 'aztec-code';
import { DecodePool, decodeFile, FileException } from 'aztec-code/node';
import { afterAll, describe, expect, test } from 'vitest';
import { zipOf } from '../tools/workbook.js';
import { ROOT, run, workspace } from './support/command.js';
import { pngOf } from './support/images.js';
import { pdfOf } from './support/ticket-files.js';

const pool = new DecodePool({ threads: 1 });
afterAll(() => pool.close());

/** One page that takes PDFium minutes to draw. */
async function endlessPage() {
  const pdf = await PDFDocument.create();
  const fills = pdf.context.flateStream('0 0 m 3000 9 l 2990 3000 l 9 2990 l f\n'.repeat(100_000));
  pdf.addPage([3000, 3000]).node.set(PDFName.of('Contents'), pdf.context.register(fills));
  return pdf.save();
}

describe.each([
  ['decodeFile', decodeFile],
  ['a pool', (...args) => pool.decodeFile(...args)],
])('%s', (_, read) => {
  test('takes a path, a URL, bytes, a File and a data: URL', async () => {
    const png = pngOf('Zürich');
    const path = join(workspace({ 'a.png': png }).path, 'a.png');
    const url = `data:image/png;base64,${png.toString('base64')}`;
    const [expected] = await decodeFile(png);
    for (const input of [
      path,
      pathToFileURL(path),
      png,
      new Blob([png]),
      new File([png], 'a.pdf'),
      url,
      new URL(url),
    ]) {
      const [found] = await read(input);
      expect(found).toEqual(expected);
      expect(found.symbol).toBeInstanceOf(AztecCode);
    }
    expect(await read(toDataURL(encode('drawn'), { format: 'svg' }))).toMatchObject([{ text: 'drawn' }]);
    await expect(read(7)).rejects.toThrow(/the input must be/);
    await expect(read(png, { effort: 'most' })).rejects.toThrow(/effort must be/);
  });

  test('gives each failure its reason, and names no flag', async () => {
    const locked = await pdfOf(1, (pdf) => pdf.encrypt({ userPassword: 'a', ownerPassword: 'b' }));
    for (const [input, options, reason] of [
      [join(ROOT, 'missing.png'), {}, 'not-found'],
      ['x'.repeat(100_000), {}, 'not-found'],
      [ROOT, {}, 'inaccessible'],
      [Buffer.from('some text'), {}, 'unsupported'],
      [zipOf({ 'a.txt': 'a' }), {}, 'unsupported'],
      [`data:,${'x'.repeat(100_000)}`, {}, 'unsupported'],
      [Buffer.alloc(0), {}, 'damaged'],
      [pngOf('a').subarray(0, 60), {}, 'damaged'],
      [locked, {}, 'password-needed'],
      [locked, { password: 'c' }, 'wrong-password'],
      [await pdfOf(2), { maxPages: 1 }, 'too-large'],
      [pngOf('a'), { maxMegapixels: 0.001 }, 'too-large'],
      [new Blob([pngOf('a')]), { maxMegabytes: 0.0001 }, 'too-large'],
    ]) {
      const error = await read(input, options).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(FileException);
      expect([error.reason, error.message]).toEqual([reason, expect.stringMatching(/^(?!.*--).{1,300}$/)]);
    }
  });

  test('calls back with what it could not read', async () => {
    const warnings = [];
    const pass = zipOf({ 'pass.json': '{"barcodes":[{"format":"PKBarcodeFormatQR","message":"a"}]}' });
    expect(await read(pass, { onWarning: (message) => warnings.push(message) })).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('not Aztec')]);
  });

  test("lets timers run, and rejects with the signal's reason", async () => {
    const reason = new Error('enough');
    await expect(read(pngOf('a'), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    const aborter = new AbortController();
    const long = await pdfOf(500);
    setTimeout(() => aborter.abort(reason), 300);
    await expect(read(long, { signal: aborter.signal })).rejects.toBe(reason);
    expect(await read(await pdfOf(2))).toHaveLength(2);
  });
});

test('a signal stops one endless page, and the calls that waited go on', async () => {
  const endless = pool.decodeFile(await endlessPage(), { signal: AbortSignal.timeout(1500) });
  const waiting = [undefined, new AbortController().signal].map((signal) => pool.decodeFile(pngOf('next'), { signal }));
  await expect(endless).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(await Promise.all(waiting)).toMatchObject([[{ text: 'next' }], [{ text: 'next' }]]);
});

test('closing lets calls finish, and refuses later ones', async () => {
  const own = new DecodePool({ threads: 1 });
  const call = own.decodeFile(new Blob([readFileSync(join(ROOT, 'fixtures/ticket.heic'))]));
  await own.close();
  expect(await call).toMatchObject([{ text: 'HEIC ticket' }]);
  await expect(own.decodeFile(pngOf('a'))).rejects.toThrow(/closed/);
  expect(() => new DecodePool({ threads: 0 })).toThrow(/threads must be/);
});

test.each(['', "pool.decodeFile('fixtures/ticket.heic').then(([{ text }]) => console.log(text))"])(
  'a pool that is idle keeps no process alive (%#)',
  async (call) => {
    const program = `const pool = new (require('aztec-code/node').DecodePool)({ threads: 2 }); ${call}`;
    const stdout = call && 'HEIC ticket\n';
    expect(await run(process.execPath, ['-e', program], { cwd: ROOT })).toMatchObject({ status: 0, stdout });
  },
);
