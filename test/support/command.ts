import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const AZTEC = join(ROOT, 'dist/aztec.cjs');

/** The command opens no connection, and extra certificates would triple the time that it takes to start. */
const { NODE_EXTRA_CA_CERTS: _, ...COMMAND_ENV } = process.env;

/** Runs a program to its end. */
export async function run(program, words, { input = '', ...options } = {}) {
  const child = spawn(program, words, options);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  const bytes = Buffer.concat(stdout);
  return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(stderr).toString() };
}

/** Starts a server, and gives the loopback address that it prints. */
export async function startServer(words, env) {
  const child = spawn(process.execPath, words, {
    cwd: ROOT,
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of child.stdout) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line)) ?? [];
    if (url) return { url, stop: () => child.kill() };
  }
  throw new Error(`${words.join(' ')} ended without listening`);
}

/** The words with which Node runs an example's TypeScript, as its script in package.json does. */
export function scriptWords(name) {
  const script = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts[name];
  return [join(ROOT, 'node_modules/tsx/dist/cli.mjs'), ...script.split(' && tsx ')[1].split(' ')];
}

/** A folder with these files, which is removed after the test, and the command run inside it. */
export function workspace(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'aztec-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    read: (name) => readFileSync(join(path, name)),
    list: (folder = '.') => readdirSync(join(path, folder)).sort(),
    aztec: (words, { preload, ...options } = {}) =>
      run(
        process.execPath,
        [
          ...(preload
            ? [
                '-e',
                `${preload};process.argv.splice(1,0,'aztec');process.execArgv=[];require(${JSON.stringify(AZTEC)})`,
                '--',
              ]
            : [AZTEC]),
          ...(Array.isArray(words) ? words : words.split(' ')),
        ],
        { cwd: path, env: COMMAND_ENV, ...options },
      ),
  };
}

/** One plain line on standard error, nothing on standard output, and status 2. */
export function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^aztec: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, '']);
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
