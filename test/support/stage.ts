// Runs scenarios in a browser that no driver controls. Its page asks for the next one, and posts what came of it.
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { ROOT } from './command.js';

/** Each scenario gets a frame of its own, with a fresh copy of the library. The pulse shows that the page is alive. */
const RUNNER = `<!doctype html><body><script type="module">
  setInterval(() => fetch('/pulse'), 500);
  for (let result = null; ; ) {
    const query = await (await fetch('/next', { method: 'POST', body: JSON.stringify(result) })).text();
    const frame = Object.assign(document.createElement('iframe'), { src: '/frame?' + query, width: 700, height: 500 });
    document.body.replaceChildren(frame);
    result = await new Promise((resolve) => { onmessage = ({ data }) => resolve(data); });
  }
</script>`;

async function bundle(entry) {
  const contents = `import * as scenarios from ${JSON.stringify(entry)};
    const [name, ...args] = JSON.parse(new URLSearchParams(location.search).get('call'));
    Promise.resolve().then(() => scenarios[name](...args))
      .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack }))
      .then((result) => parent.postMessage(JSON.parse(JSON.stringify(result))));`;
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, format: 'esm', tsconfigRaw: {} };
  return (await build(options)).outputFiles[0].contents;
}

/** @param patience A page with no pulse for this many milliseconds fails its scenario, and the next gets a new browser.
 * @param files More to serve, by name. */
export async function openStage(engine, entry, patience = 20_000, files = {}) {
  const served = {
    '/': ['text/html', RUNNER],
    '/frame': ['text/html', '<!doctype html><video></video><script type="module" src="/scenarios.js"></script>'],
    '/scenarios.js': ['text/javascript', await bundle(entry)],
    '/worker.js': ['text/javascript', readFileSync(join(ROOT, 'dist/browser-worker.js'))],
    '/assets/files-worker.js': ['text/javascript', readFileSync(join(ROOT, 'dist/assets/files-worker.js'))],
    '/assets/pdfium.wasm': ['application/wasm', readFileSync(join(ROOT, 'dist/assets/pdfium.wasm'))],
    '/assets/libheif.wasm': ['application/wasm', readFileSync(join(ROOT, 'dist/assets/libheif.wasm'))],
    ...Object.fromEntries(
      Object.entries(files).map(([name, bytes]) => [`/${name}`, ['application/octet-stream', Buffer.from(bytes)]]),
    ),
  };
  const asks = new EventEmitter();
  let asked, closeBrowser, watchdog;
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname === '/next') return asks.emit('ask', await json(request), response);
    if (pathname === '/pulse') {
      watchdog?.refresh();
      return response.end();
    }
    const [type, content] = served[pathname] ?? ['text/plain', ''];
    if (searchParams.get('policy')) response.setHeader('content-security-policy', searchParams.get('policy'));
    response.writeHead(content ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const openBrowser = async () => {
    asked = once(asks, 'ask');
    closeBrowser = await engine(`http://127.0.0.1:${server.address().port}/`);
    await asked;
  };
  await openBrowser();
  return {
    /** What a scenario returns. @param call Its name, and its arguments. */
    async play(call, policy = '') {
      const [, response] = await asked;
      asked = once(asks, 'ask');
      response.end(String(new URLSearchParams({ call: JSON.stringify([call].flat()), policy })));
      const silence = new Promise((resolve) => {
        watchdog = setTimeout(resolve, patience);
      });
      const answer = await Promise.race([asked, silence]);
      clearTimeout(watchdog);
      if (!answer) {
        await closeBrowser();
        await openBrowser();
        throw new Error(`the page froze in ${call}`);
      }
      const [{ value, error }] = answer;
      if (error) throw new Error(error);
      return value;
    },
    async close() {
      await closeBrowser();
      server.close().closeAllConnections();
    },
  };
}
