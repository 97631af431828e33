// aztec-code/browser as users get it: from the packed tarball, under each way of loading it.
import { encode, toDataURL, toSVG } from 'aztec-code';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CAMERA_TEXT, launch } from '../support/browser.js';
import { openSite } from '../support/site.js';

const html = (script) => `<!doctype html><video></video><script type="module" src="${script}"></script>`;
const program = (specifier) => `import * as aztec from '${specifier}'; window.aztec = aztec;`;
let site;
let browser;

beforeAll(async () => {
  const files = {
    'index.html': html('./main.js'),
    'main.js': program('aztec-code/browser'),
    'esbuild.html': html('./bundle.js'),
    'plain.html': html('./plain.js'),
    'plain.js': program('./node_modules/aztec-code/dist/browser.js'),
  };
  site = await openSite(files);
  const { base } = site;
  await esbuild({ absWorkingDir: base, entryPoints: ['main.js'], bundle: true, minify: true, outfile: 'bundle.js' });
  await vite({ root: base, base: './', configFile: false, logLevel: 'error', build: { outDir: 'vite' } });
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});

async function open(path = 'plain.html') {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(`${site.url}/${path}`);
  return page;
}

test('a server render can import it', async () => {
  expect(Object.keys(await import('aztec-code/browser'))).toContain('scanCamera');
  expect(Object.keys(await import('aztec-code/browser/files'))).toContain('decodeFile');
  expect(Object.keys(await import('aztec-code/element'))).toEqual(['AztecScannerElement']);
});

test.each([
  ['vite/index.html', 1],
  ['esbuild.html', 1],
  ['plain.html', 1],
  ['plain.html?strict', 0],
])('%s reads a ticket once with %i worker, and releases the camera', async (path, workers) => {
  const page = await open(path);
  const seen = await page.evaluate(async () => {
    const video = document.querySelector('video');
    const texts = [];
    let onFrame;
    const repeated = new Promise((resolve) => {
      onFrame = (found) => found[0]?.repeat && resolve(found[0].symbol.getSize());
    });
    window.camera = await aztec.scanCamera(video, ({ text }) => texts.push(text), { onFrame });
    window.track = video.srcObject.getTracks()[0];
    return { side: await repeated, texts, hasTorch: camera.hasTorch, facing: track.getConstraints().facingMode };
  });
  expect(seen).toMatchObject({
    side: encode(CAMERA_TEXT).getSize(),
    texts: [CAMERA_TEXT],
    hasTorch: false,
    facing: expect.anything(),
  });
  expect(page.workers().length).toBe(workers);
  expect(await page.evaluate('camera.stop(), [track.readyState, document.querySelector("video").srcObject]')).toEqual([
    'ended',
    null,
  ]);
});

test('rests while the tab is hidden, and stops on its signal', async () => {
  const counts = await (await open()).evaluate(async () => {
    const [video, stop] = [document.querySelector('video'), new AbortController()];
    const frames = (count) =>
      new Promise((resolve) => {
        const next = () => (count-- > 0 ? video.requestVideoFrameCallback(next) : resolve());
        next();
      });
    const hide = (value) =>
      document.dispatchEvent(
        new Event('visibilitychange', Object.defineProperty(document, 'hidden', { value, configurable: true })),
      );
    let [scanned, onScan] = [0, () => {}];
    const nextScan = () =>
      new Promise((resolve) => {
        onScan = resolve;
      });
    await aztec.scanCamera(video, () => {}, { onFrame: () => onScan(scanned++), signal: stop.signal });
    await nextScan();
    hide(true);
    const before = scanned;
    await frames(5);
    const whileHidden = scanned - before;
    hide(false);
    await nextScan();
    stop.abort();
    return [whileHidden, video.srcObject];
  });
  expect(counts).toEqual([0, null]);
});

test.each([
  [
    "navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError'))",
    /^denied permission/,
  ],
  [
    "navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotFoundError'))",
    /^no-camera no camera/,
  ],
  [
    "delete Navigator.prototype.mediaDevices; Object.defineProperty(window, 'isSecureContext', { value: false })",
    /^insecure .*HTTPS/,
  ],
])('says why there is no camera (%#)', async (change, message) => {
  const attempt =
    "aztec.scanCamera(document.querySelector('video'), () => {}).catch((error) => error.reason + ' ' + error.message)";
  expect(await (await open()).evaluate(`${change}; ${attempt}`)).toMatch(message);
});

test('reads every kind of source, also through the faces', async () => {
  const symbol = encode('Still');
  const texts = await (await open()).evaluate(
    async ([src, svg]) => {
      const image = Object.assign(new Image(), { src });
      const blob = await (await fetch(src)).blob();
      const bitmap = await createImageBitmap(blob);
      const canvas = Object.assign(document.createElement('canvas'), { width: bitmap.width, height: bitmap.height });
      canvas.getContext('2d').drawImage(bitmap, 0, 0);
      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const sources = [
        image,
        blob,
        new Blob([svg]),
        bitmap,
        canvas,
        pixels,
        pixels,
        new VideoFrame(canvas, { timestamp: 0 }),
      ];
      const [barcode] = await new aztec.BarcodeDetector({ formats: ['aztec'] }).detect(canvas);
      const reader = new aztec.BrowserAztecCodeReader();
      const results = [
        await new aztec.BrowserMultiFormatReader(new Map([[2, [0]]])).decodeFromImageUrl(src),
        await reader.decodeOnceFromVideoDevice(undefined, document.querySelector('video')),
      ];
      reader.reset();
      return [
        ...(await Promise.all(sources.map(async (source) => (await aztec.decodeImage(source))[0].text))),
        `${barcode.rawValue} ${barcode.bytes.length} ${Math.round(barcode.boundingBox.x)}`,
        ...results.map((result) => result.getText()),
        new aztec.HTMLCanvasElementLuminanceSource(canvas).getRow(0)[0],
        await aztec.decodeImage('a.png').catch((error) => error.name),
      ];
    },
    [toDataURL(symbol), toSVG(symbol, { scale: 1 })],
  );
  expect(texts).toEqual([
    ...Array(8).fill('Still'),
    'Still 5 16',
    'Still',
    CAMERA_TEXT,
    255,
    'IllegalArgumentException',
  ]);
});
