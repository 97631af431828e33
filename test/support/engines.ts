import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from './browser.js';

const FIREFOX_SETTINGS = {
  'media.autoplay.default': 0,
  'browser.shell.checkDefaultBrowser': false,
  // The page is at a numeric address, and the browser is to look up no other.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.normandy.enabled': false,
};

/** Starts a program with a home of its own. Returns how to end it and all that it started. */
function start(program, wordsFor, variables = {}) {
  const home = mkdtempSync(join(tmpdir(), 'aztec-engine-'));
  const env = { ...process.env, HOME: home, XDG_RUNTIME_DIR: home, ...variables };
  const child = spawn(program, wordsFor(home), { env, stdio: 'ignore', detached: true });
  return once(child, 'spawn').then(() => async () => {
    process.kill(-child.pid);
    await once(child, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
}

export function firefox(url, settings = {}) {
  return start(process.env.FIREFOX ?? 'firefox-esr', (home) => {
    const lines = Object.entries({ ...FIREFOX_SETTINGS, ...settings }).map(
      (setting) => `user_pref(${JSON.stringify(setting).slice(1, -1)});\n`,
    );
    writeFileSync(join(home, 'user.js'), lines.join(''));
    return ['--headless', '--no-remote', '--profile', home, url];
  });
}

function webkit(url) {
  const paths = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
  );
  const path = process.env.WEBKIT ?? paths.find(existsSync);
  if (!path) throw new Error("no MiniBrowser; install Debian's webkit2gtk-driver, or set WEBKIT to its path");
  return start('xvfb-run', () => ['-a', 'dbus-run-session', '--', path, '--autoplay-policy=allow', url], {
    NO_AT_BRIDGE: '1',
  });
}

async function chromium(url) {
  const browser = await launch();
  await (await browser.newPage()).goto(url);
  return () => browser.close();
}

/** Each opens a page, and gives how to close the browser. */
export const ENGINES = { chromium, firefox, webkit };
