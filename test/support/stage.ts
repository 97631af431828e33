// Runs scenarios in a browser that no driver controls. Its page asks for the next one, and posts what came of it.
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { ROOT } from './command.js';

/** Each scenario gets a frame of its own, with a fresh copy of the library. */
const RUNNER = `<!doctype html><body><script type="module">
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

/** @param files More of them to serve, as `[type, content]` by path. */
export async function openStage(engine, entry, files = {}) {
  const served = {
    '/': ['text/html', RUNNER],
    '/frame': ['text/html', '<!doctype html><video></video><script type="module" src="/scenarios.js"></script>'],
    '/scenarios.js': ['text/javascript', await bundle(entry)],
    '/worker.js': ['text/javascript', readFileSync(join(ROOT, 'dist/browser-worker.js'))],
    ...files,
  };
  const asks = new EventEmitter();
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname === '/next') return asks.emit('ask', await json(request), response);
    const [type, content] = served[pathname] ?? ['text/plain', ''];
    if (searchParams.get('policy')) response.setHeader('content-security-policy', searchParams.get('policy'));
    response.writeHead(content ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let asked = once(asks, 'ask');
  const closeBrowser = await engine(`http://127.0.0.1:${server.address().port}/`);
  await asked;
  return {
    /** What a scenario returns. @param call Its name, and its arguments. */
    async play(call, policy = '') {
      const [, response] = await asked;
      asked = once(asks, 'ask');
      response.end(String(new URLSearchParams({ call: JSON.stringify([call].flat()), policy })));
      const [{ value, error }] = await asked;
      if (error) throw new Error(error);
      return value;
    },
    async close() {
      await closeBrowser();
      server.close().closeAllConnections();
    },
  };
}
