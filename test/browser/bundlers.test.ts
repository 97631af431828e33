// The docs' recipes for browsers, built as users build them, in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import vue from '@vitejs/plugin-vue';
import { decodeFile } from 'aztec-code/node';
import { createServer, build as vite } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { CAMERA_TEXT, launch } from '../support/browser.js';
import { ROOT, run } from '../support/command.js';
import { samples } from '../support/samples.js';
import { openSite } from '../support/site.js';
import { ticketFiles } from '../support/ticket-files.js';

const sample = (language) => samples(language)[0].code;
const html = (script) =>
  `<!doctype html><input type="file"><video></video><div id="app"></div><output></output><script type="module" src="${script}"></script>`;
const SCRIPTS = {
  'wallet.js': sample('js wallet'),
  'camera.js': sample('js browser').replace('await ', ''),
  'element.js': "import 'aztec-code/element'; document.body.append(document.createElement('aztec-scanner'));",
  'react.jsx': `import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client'; import { Gate } from '../gate.tsx';
    createRoot(app).render(<StrictMode><Gate /></StrictMode>);`,
  'vue.js': "import { createApp } from 'vue'; import Gate from '../Gate.vue'; createApp(Gate).mount('#app');",
};
const FILES = await ticketFiles();
let site;
let browser;

const viteOptions = (name) => ({ root: join(site.base, name), base: './', configFile: false, logLevel: 'error' });

beforeAll(async () => {
  const pages = Object.entries(SCRIPTS).flatMap(([file, code]) => [
    [`${file.split('.')[0]}/${file}`, code],
    [`${file.split('.')[0]}/index.html`, html(`./${file}`)],
  ]);
  const more = {
    'gate.tsx': sample('tsx react'),
    'Gate.vue': sample('vue'),
    'vue.mjs': sample('js vue'),
    'webpack/index.html': html('main.js'),
    'package.json': '{}',
  };
  site = await openSite({ ...Object.fromEntries(pages), ...more }, ['react', 'react-dom', 'vue', '@types']);
  const { vueOptions } = await import(`data:text/javascript,${encodeURIComponent(more['vue.mjs'])}`);
  // React mounts twice only in its development build.
  const define = { 'process.env.NODE_ENV': '"development"' };
  for (const name of ['wallet', 'camera', 'element', 'react', 'vue'])
    await vite({ ...viteOptions(name), define, esbuild: { jsx: 'automatic' }, plugins: [vue(vueOptions)] });
  const output = { path: join(site.base, 'webpack'), publicPath: '/webpack/' };
  const stats = await promisify(webpack)({
    context: site.base,
    entry: './wallet/wallet.js',
    mode: 'production',
    performance: false,
    output,
  });
  expect(stats.toString('errors-warnings')).toBe('webpack compiled successfully');
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});

/** A page that must have no uncaught error or alert, and ask no other site for anything. */
async function open(url) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on(
    'request',
    (request) => /^(?:data:|blob:|\w+:\/\/127\.0\.0\.1:)/.test(request.url()) || problems.push(request.url()),
  );
  await page.addInitScript(`window.tracks = [];
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = (...args) => open(...args).then((stream) => (tracks.push(...stream.getTracks()), stream));`);
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  site.takeRequests();
  await page.goto(url);
  return page;
}

async function addToWallet(page, name, count) {
  await page.setInputFiles('input', { name, mimeType: '', buffer: Buffer.from(FILES[name]) });
  await page.locator(`output img:nth-child(${count})`).waitFor();
}

const kilobytesOf = (paths) =>
  Math.round(paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0) / 1000);

test.each(['wallet/dist', 'webpack'])(
  'the wallet in %s keeps each kind of file, and fetches WebAssembly only when needed',
  async (folder) => {
    const page = await open(`${site.url}/${folder}/index.html`);
    const modules = [];
    for (const [name, count] of Object.entries({ 'a.png': 1, 'a.pkpasses': 3, 'a.heic': 4, 'a.pdf': 7 })) {
      await addToWallet(page, name, count);
      const requests = site.takeRequests();
      modules.push(requests.filter((path) => path.endsWith('.wasm')).length);
      if (process.env.SIZES) console.log(folder, name, kilobytesOf(requests), 'kB');
    }
    expect(modules).toEqual([0, 0, 1, 1]);
    await page.reload();
    const [drawn] = await decodeFile(await page.getAttribute('output img:last-child', 'src'));
    expect(drawn.symbol).toEqual((await decodeFile(FILES['a.pdf'])).at(-1).symbol);
  },
);

test("the wallet reads a PDF under Vite's development server", async () => {
  const server = await createServer({
    ...viteOptions('.'),
    base: '/',
    optimizeDeps: { entries: 'wallet/index.html' },
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await addToWallet(await open(`${(await server.listen()).resolvedUrls.local[0]}wallet/`), 'a.pdf', 3);
});

test.each(['camera', 'element'])('a page with only the %s downloads the reader once', async (name) => {
  const page = await open(`${site.url}/${name}/dist/index.html`);
  await page.getByText(CAMERA_TEXT).waitFor({ state: 'attached' });
  const requests = site.takeRequests();
  if (process.env.SIZES) console.log(name, kilobytesOf(requests), 'kB');
  // A second copy of the reader would add about 50 kB.
  expect(kilobytesOf(requests)).toBeLessThan(120);
});

test.each(['react', 'vue'])('the recipe for %s reads a ticket, with one stream', async (name) => {
  const page = await open(`${site.url}/${name}/dist/index.html`);
  expect(await page.textContent('#app output:not(:empty)')).toBe(CAMERA_TEXT);
  expect(
    await page.evaluate(
      "[tracks.filter(({ readyState }) => readyState === 'live').length, document.querySelector('aztec-scanner').beep]",
    ),
  ).toEqual([1, true]);
});

test("Chromium's own camera zooms", async () => {
  const page = await open(`${site.url}/element/dist/index.html`);
  const { targetInfo } = await (await page.context().newCDPSession(page)).send('Target.getTargetInfo');
  await (await browser.newBrowserCDPSession()).send('Browser.setPermission', {
    browserContextId: targetInfo.browserContextId,
    permission: { name: 'camera', panTiltZoom: true },
    setting: 'granted',
  });
  await page.reload();
  await page.locator('[part=zoom]').waitFor();
  const [wanted, got] = await page.evaluate(async () => {
    const { camera } = document.querySelector('aztec-scanner');
    await camera.setZoom(camera.zoom.max);
    return [camera.zoom.max, tracks.at(-1).getSettings().zoom];
  });
  expect(got).toBe(wanted);
});

test('the recipe for React has types', async () => {
  const words = '--strict --noEmit --jsx react-jsx --target es2022 --module preserve --types react gate.tsx'.split(' ');
  expect(await run(join(ROOT, 'node_modules/.bin/tsc'), words, { cwd: site.base })).toMatchObject({
    status: 0,
    stdout: '',
  });
});
