import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { encode, encodeSequence, toPNG, toSVG } from 'aztec-code';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CAMERA_TEXT, launch } from '../support/browser.js';
import { ROOT, scriptWords, startServer } from '../support/command.js';
import { blankPng, pngOf } from '../support/images.js';

let browser;
let server;

beforeAll(async () => {
  server = await startServer(scriptWords('example:web'));
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  server?.stop();
});

/** The page, which must load nothing but its own files and log no error. */
async function open(options = {}) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
  );
  page.on(
    'request',
    (request) =>
      /^(?:data|blob):/.test(request.url()) ||
      (request.url().startsWith(server.url) && request.method() === 'GET') ||
      problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(server.url);
  return page;
}

const pick = (page, buffer) => page.setInputFiles('#file', { name: 'ticket.png', mimeType: 'image/png', buffer });
const waitForText = (page, selector, hasText) => page.locator(selector, { hasText }).waitFor();

test('the symbol follows the text, and downloads as PNG and SVG', async () => {
  const page = await open();
  await page.fill('#text', 'text');
  await waitForText(page, '#symbol-status', '15×15 compact, 1 layer, 70% error correction');
  expect(atob((await page.getAttribute('#symbol', 'src')).split(',')[1])).toBe(toSVG(encode('text')));
  for (const [format, file] of [
    ['png', toPNG(encode('text'))],
    ['svg', toSVG(encode('text'))],
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#save-${format}`)]);
    expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual([
      `aztec.${format}`,
      Buffer.from(file),
    ]);
  }
  await page.fill('#ec', '95');
  await waitForText(page, '#symbol-status', /9[5-9]% error correction/);
  await page.fill('#ec', '23');
  await page.fill('#text', 'x'.repeat(9000));
  await waitForText(page, '#symbol-status', /too long. Of its 9,000 characters, the first 3,0\d\d would fit at 23%/);
  expect([await page.isDisabled('#save-png'), await page.isVisible('#symbol')]).toEqual([true, false]);
});

test('a picked image is outlined, and its payload shown only as text and hex', async () => {
  const page = await open();
  const payload = '<img src=x onerror=alert(1)>';
  await pick(page, pngOf(payload));
  expect(await page.textContent('#results .text')).toBe(payload);
  expect((await page.textContent('#results .hex')).replaceAll(' ', '')).toBe(Buffer.from(payload).toString('hex'));
  expect(await page.locator('#results dd img').count()).toBe(0);
  const [red, green] = await page.evaluate(() => [
    // The margin is 8 of the picture's 108 pixels, and it is shown 1,200 wide.
    ...document.querySelector('#results canvas').getContext('2d').getImageData(89, 600, 1, 1).data,
  ]);
  expect(green - red).toBeGreaterThan(50);
  expect(page.workers().length).toBe(1);
});

test.each(['drop', 'paste'])('takes an image by %s', async (type) => {
  const page = await open();
  await page.evaluate(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'a.png', { type: 'image/png' }));
      const event =
        name === 'drop'
          ? new DragEvent(name, { dataTransfer: transfer, bubbles: true })
          : new ClipboardEvent(name, { clipboardData: transfer, bubbles: true });
      document.body.dispatchEvent(event);
    },
    [type, [...pngOf(type)]],
  );
  expect(await page.textContent('#results .text')).toBe(type);
});

test('says when a file has no symbol, or is no image', async () => {
  const page = await open();
  await pick(page, await blankPng());
  await waitForText(page, '#results', 'No Aztec symbol found');
  await pick(page, Buffer.from('hello'));
  await waitForText(page, '#results', 'Not an image or a PDF');
  expect(await page.locator('#results article').count()).toBe(0);
});

test('reads several files of any type, and gives each failure its cause', async () => {
  const pdf = await PDFDocument.create();
  pdf.addPage().drawImage(await pdf.embedPng(pngOf('Locked')), { x: 50, y: 50, width: 90, height: 90 });
  pdf.encrypt({ userPassword: 'open', ownerPassword: 'owner' });
  const files = {
    'a.heic': readFileSync(join(ROOT, 'fixtures/ticket.heic')),
    'part.png': toPNG(encodeSequence('one two', { count: 2 })[0]),
    'binary.png': toPNG(encode(Uint8Array.of(0, 1, 65))),
    'half.png': pngOf('a').subarray(0, 70),
    'cropped.png': await sharp(pngOf('x'.repeat(200)))
      .extract({ left: 0, top: 0, width: 140, height: 140 })
      .toBuffer(),
    'locked.pdf': await pdf.save(),
  };
  const page = await open();
  await page.setInputFiles(
    '#file',
    Object.entries(files).map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
  );
  await waitForText(page, '#scan-status', 'Read 3 symbols in 6 files');
  const expected = [
    /HEIC ticket/,
    /part 1 of 2/,
    /Hex00 01 41.*··A/s,
    /partly downloaded/,
    /cut off at the edge/,
    /Enter its password/,
  ];
  expect(await page.locator('.file').allTextContents()).toEqual(
    expected.map((pattern) => expect.stringMatching(pattern)),
  );
  await page.locator('form:visible input').fill('open');
  await page.keyboard.press('Enter');
  await waitForText(page, '.text', 'Locked');
});

test('text that is pasted into the box with a picture stays text', async () => {
  const isLeftToTheBox = await (await open()).evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'cells');
    clipboardData.items.add(new File(['x'], 'a.png'));
    return document
      .querySelector('#text')
      .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  expect(isLeftToTheBox).toBe(true);
});

test('after Back, the symbol is that of the text which the browser put back', async () => {
  const page = await open();
  const typeAndReturn = async () => {
    await page.fill('#text', 'Restored');
    await page.fill('#ec', '60');
    await page.goto('data:text/html,elsewhere');
    await page.goBack();
    return [await page.inputValue('#text'), await page.inputValue('#ec')];
  };
  // Repeated until the browser itself has kept both, which it may not when a page is left so fast.
  await expect.poll(typeAndReturn, { timeout: 30_000 }).toEqual(['Restored', '60']);
  await waitForText(page, '#ec-value', '60%');
  expect(atob((await page.getAttribute('#symbol', 'src')).split(',')[1])).toBe(
    toSVG(encode('Restored', { ec: 60, ecBasis: 'symbol' })),
  );
});

test("a refused camera is explained, and leaves the last file's result", async () => {
  const page = await open();
  await pick(page, pngOf('Kept'));
  await page.evaluate(
    "navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError')); 0",
  );
  await page.click('#camera');
  await waitForText(page, '[role=alert]', 'denied');
  await page.click('#close');
  expect(await page.textContent('#results .text')).toBe('Kept');
});

test.each([
  ['portrait', { width: 360, height: 640 }],
  ['landscape', { width: 640, height: 360 }],
])('on a phone in %s, and by keyboard alone, the camera fills the screen and then goes off', async (name, viewport) => {
  const page = await open({ viewport });
  const isInSight = async (selector) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return x >= 0 && y >= 0 && x + width <= viewport.width && y + height <= viewport.height;
  };
  expect(await isInSight('#camera')).toBe(true);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await waitForText(page, '#last', CAMERA_TEXT);
  await waitForText(page, '[part=advice]', 'Ticket read');
  await page.locator('[part=outline]').waitFor();
  expect(await Promise.all(['aztec-scanner', '#last', '[part=advice]', '#close'].map(isInSight))).toEqual([
    true,
    true,
    true,
    true,
  ]);
  const track = await page.locator('video').evaluateHandle((video) => video.srcObject.getTracks()[0]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: join(ROOT, `docs/web-${name}.png`) });
  await page.keyboard.press('Escape');
  await page.locator('#live').waitFor({ state: 'hidden' });
  expect(await page.textContent('#admitted .text')).toBe(CAMERA_TEXT);
  expect(await page.textContent('#admitted .hex')).toMatch(/^46 72 6f 6d/);
  await page.waitForFunction(({ readyState }) => readyState === 'ended', track);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
});

// SCREENSHOT=1 npm run test:browser renews the pictures in the docs.
test('reads a rendered photo', async () => {
  const page = await open({ viewport: { width: 1000, height: 700 } });
  await page.setInputFiles('#file', join(ROOT, 'fixtures/ticket.jpg'));
  expect(await page.textContent('#results .text')).toBe('Night train 421, coach 7, berth 12');
  if (process.env.SCREENSHOT) await page.screenshot({ path: join(ROOT, 'docs/web.png'), fullPage: true });
});
