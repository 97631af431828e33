import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { ROOT, run } from './command.js';

const TYPES = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** A user's project with these files and the packed tarball installed, served on loopback. `?strict` adds a policy. */
export async function openSite(files, packages = []) {
  const base = mkdtempSync(join(tmpdir(), 'aztec-site-'));
  const installed = join(base, 'node_modules/aztec-code');
  mkdirSync(installed, { recursive: true });
  const { stdout } = await run('npm', ['pack', '--pack-destination', base], { cwd: ROOT });
  await run('tar', ['-xzf', join(base, stdout.trim().split('\n').at(-1)), '--strip-components=1'], { cwd: installed });
  for (const name of packages) symlinkSync(join(ROOT, 'node_modules', name), join(base, 'node_modules', name));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(base, name)), { recursive: true });
    writeFileSync(join(base, name), content);
  }
  const requested = [];
  const server = createServer(({ url }, response) => {
    const path = join(base, new URL(url, 'http://localhost').pathname);
    const isThere = existsSync(path) && statSync(path).isFile();
    if (isThere) requested.push(path);
    response.setHeader('content-type', TYPES[extname(path)] ?? 'text/html');
    if (url.endsWith('?strict')) response.setHeader('content-security-policy', "default-src 'self'");
    response.end(isThere ? readFileSync(path) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    base,
    url: `http://127.0.0.1:${server.address().port}`,
    /** The files that were served since the last call. */
    takeRequests: () => requested.splice(0),
    close() {
      server.close();
      rmSync(base, { recursive: true, force: true });
    },
  };
}
