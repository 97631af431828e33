// Installs and builds whatever is out of date, with all its chatter on standard error.
//   --install-only     do not build
//   --no-types         build no declarations, which takes half the time
//   --source-maps      build with source maps, for measuring coverage
//   --keep-installed   if another package manager has installed the build tools, use those
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

/** pnpm 11 needs Node 22. */
const PNPM = 'pnpm@10.34.9';
const root = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = ['.', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)];

const hashOf = (parts) => parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
const contentOf = (path) => readFileSync(join(root, path));
const stampOf = (path) => (existsSync(join(root, path)) ? String(contentOf(path)) : '');

function sourceFiles() {
  return FOLDERS.map((folder) => `${folder}/src`)
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((path) => !path.endsWith('.test.ts') && statSync(join(root, path)).isFile())
    .concat('package.json', 'rollup.config.js', 'tsconfig.base.json')
    .sort();
}

function install() {
  const wanted = hashOf([contentOf('pnpm-lock.yaml')]);
  if (stampOf('node_modules/.installed') === wanted) return;
  // What npm tells its scripts about this run, such as --dry-run or --omit, is not meant for the install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(?:dry_run|json|omit|global)$/i.test(name)),
  );
  const command = `npx --yes --loglevel=error ${PNPM} install --frozen-lockfile --ignore-scripts --prod=false --loglevel=error --config.confirmModulesPurge=false`;
  console.error('Installing dependencies…');
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`the install failed: ${command}`);
  writeFileSync(join(root, 'node_modules/.installed'), wanted);
}

function build(types, sourceMaps) {
  const wanted = hashOf([String(sourceMaps), ...sourceFiles().flatMap((path) => [path, contentOf(path)])]);
  const isBuilt = FOLDERS.every((folder) => existsSync(join(root, folder, 'dist', types ? 'index.d.ts' : 'index.js')));
  if (isBuilt && stampOf('node_modules/.built') === wanted) return;
  for (const folder of FOLDERS) rmSync(join(root, folder, 'dist'), { recursive: true, force: true });
  const words = ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'];
  if (!types) words.push('--environment', 'NO_TYPES');
  if (sourceMaps) words.push('--environment', 'SOURCE_MAPS');
  if (spawnSync(process.execPath, words, { cwd: root, stdio: ['ignore', 2, 2] }).status !== 0)
    throw new Error('the build failed');
  for (const folder of FOLDERS.slice(1)) copyFileSync(join(root, 'LICENSE'), join(root, folder, 'dist/LICENSE'));
  writeFileSync(join(root, 'node_modules/.built'), wanted);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Both ends of `npm start … | npm start …` set up at once, so one waits for the other. */
async function exclusively(job) {
  const lock = join(tmpdir(), `aztec-code-${hashOf([root]).slice(0, 16)}.lock`);
  mkdirSync(tmpdir(), { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    await sleep(100);
    const holder = existsSync(lock) && Number(readFileSync(lock, { flag: 'a+' }));
    if (holder !== false && !(holder && isRunning(holder))) rmSync(lock, { force: true });
  }
  try {
    await job();
  } finally {
    rmSync(lock, { force: true });
  }
}

export function setUp({ types = false, sourceMaps = false, installOnly = false, keepInstalled = false } = {}) {
  return exclusively(async () => {
    if (!keepInstalled || !existsSync(join(root, 'node_modules/rollup'))) install();
    if (!installOnly) build(types, sourceMaps);
  }).catch((error) => {
    console.error(`Set-up failed: ${error.message}`);
    process.exit(2);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const has = (flag) => process.argv.includes(flag);
  await setUp({
    types: !has('--no-types'),
    sourceMaps: has('--source-maps'),
    installOnly: has('--install-only'),
    keepInstalled: has('--keep-installed'),
  });
}
