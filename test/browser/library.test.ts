import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as library from 'aztec-code';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CAMERA_TEXT, launch } from '../support/browser.js';
import { ROOT } from '../support/command.js';
import { samples } from '../support/samples.js';

/** What a set makes of every code, and whether each character is written as a code that reads back. */
function survey({ charsetForEci, decodeText, encodeText }, eci) {
  const charset = charsetForEci(eci);
  const codes = Array.from({ length: 256 }, (_, byte) => [byte]);
  if (eci === 20 || eci >= 28) for (let code = 0x8000; code < 0x10000; code++) codes.push([code >> 8, code & 255]);
  if (eci === 32)
    for (let i = 0; i < 40000; i++)
      codes.push([
        0x81 + Math.floor(i / 12600),
        0x30 + (Math.floor(i / 1260) % 10),
        0x81 + (Math.floor(i / 10) % 126),
        0x30 + (i % 10),
      ]);
  return codes.map((code) => {
    const text = decodeText(Uint8Array.from(code), charset);
    return `${code.map((byte) => byte.toString(16)).join(' ')} ${Array.from(text, (character) => character.codePointAt(0).toString(16))} ${text.includes('\ufffd') ? '' : encodeText(text, charset)}`;
  });
}

const [cameraLoop] = samples('js browser');
const FILES = {
  '/': '<!doctype html><video muted playsinline></video><output></output>',
  '/camera.js': cameraLoop.code.replace("'aztec-code/browser'", "'/browser.js'"),
  '/survey.js': `import * as library from '/index.js'; export default (eci) => (${survey})(library, eci);`,
  '/worker.js': `import { decode, encode, toImageData, toPNG } from '/index.js';
    let canEval = true;
    try { eval('1'); } catch { canEval = false; }
    const symbol = encode('東京 Ticket', { charset: 'sjis' });
    postMessage({ canEval, text: decode(toImageData(symbol)).text, png: [...toPNG(symbol)] });`,
};

const server = createServer(({ url }, response) => {
  response.setHeader('content-security-policy', "default-src 'self'");
  response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript; charset=utf-8');
  response.end(FILES[url] ?? (/^\/[\w-]+\.js$/.test(url) ? readFileSync(join(ROOT, 'dist', url)) : ''));
});
let browser;
let page;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launch();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

test('runs in a Web Worker, under a policy that forbids eval', async () => {
  const result = await page.evaluate(
    "new Promise((resolve) => { new Worker('/worker.js', { type: 'module' }).onmessage = ({ data }) => resolve(data); })",
  );
  expect(result).toEqual({
    canEval: false,
    text: '東京 Ticket',
    png: [...library.toPNG(library.encode('東京 Ticket', { charset: 'sjis' }))],
  });
});

test.each(Array.from({ length: 33 }, (_, eci) => eci).filter((eci) => library.charsetForEci(eci)))(
  'ECI %i is the same as in Node, for every code',
  async (eci) => {
    const inBrowser = (
      await page.evaluate(`import('/survey.js').then((module) => module.default(${eci}).join('|'))`)
    ).split('|');
    expect(
      survey(library, eci)
        .flatMap((inNode, i) => (inNode === inBrowser[i] ? [] : `${inNode} / ${inBrowser[i]}`))
        .join('; '),
    ).toBe('');
  },
);

test("the docs' camera recipe reads a ticket, on the main thread since the policy forbids its worker", async () => {
  await page.evaluate("import('/camera.js').then(() => {})");
  expect(await page.textContent('output:not(:empty)')).toBe(CAMERA_TEXT);
});
