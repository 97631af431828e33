import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, run, workspace } from '../support/command.js';
import { PAGES } from '../support/samples.js';
import { expectReadingAfterMove, filesToRead, PROGRAM, withEsbuild, withWebpack } from '../support/serverless.js';
import { expectCompiling } from '../support/types.js';

const INSTALL_TIMEOUT = 900_000;
const base = mkdtempSync(join(tmpdir(), 'aztec-packaging-'));
const clone = join(base, 'clone');
const tarballs = {};
// As in a user's shell, without what `npm test` adds.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_registry|config_userconfig)|INIT_CWD)/i.test(name),
  ),
);

async function succeed(cwd, program, ...words) {
  const { status, stdout, stderr } = await run(program, words, { cwd, env });
  expect(status, `${program} ${words.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function install(name, ...specs) {
  const folder = join(base, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
  return folder;
}

/** Uses the library and the command, through both `import` and `require`. */
async function expectWorking(folder, { core, aztec, bits, node }) {
  const program = (load) => `
    const [core, aztec, bits, node] = await Promise.all(${JSON.stringify([core, aztec, bits, node ?? aztec])}.map((name) => ${load}));
    const symbol = aztec.encode('Installed');
    const [found] = node.decodeFile ? await node.decodeFile(aztec.toPNG(symbol)) : [aztec.decode(aztec.toImageData(symbol))];
    console.log(found.text, found.symbol instanceof aztec.AztecCode, symbol.getMatrix() instanceof core.BitMatrix, bits.ones(3) instanceof core.BitArray);`;
  for (const load of ['import(name)', 'require(name)'])
    expect(await succeed(folder, 'node', '-e', `(async () => {${program(load)}})()`)).toBe(
      'Installed true true true\n',
    );
  if (!node) return;
  const command = join(folder, 'node_modules/.bin/aztec');
  await succeed(folder, command, 'encode', 'Installed', '-o', 'a.webp');
  expect(await succeed(folder, command, 'decode', 'a.webp', 'a.webp', '--raw', '--jobs', '2')).toBe(
    'InstalledInstalled',
  );
}

const ALL_IN_ONE = { core: 'aztec-code', aztec: 'aztec-code', bits: 'aztec-code/bits', node: 'aztec-code/node' };
const SEPARATE = { core: '@aztec-code/core', aztec: '@aztec-code/aztec', bits: '@aztec-code/core/bits' };

// A fresh repository of the files as they are now, so that nothing here touches the checkout.
beforeAll(async () => {
  const ignored = /(?:^|[\\/])(?:node_modules|dist|\.git)$/;
  cpSync(ROOT, clone, { recursive: true, filter: (path) => !ignored.test(path) });
  await succeed(clone, 'git', 'init', '-q');
  await succeed(clone, 'git', 'add', '.');
  await succeed(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Test',
  );
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

test('a fresh clone sets itself up, with nothing but the result on standard output', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const { bytes } = await run('npm', ['start', '--', 'encode', 'text', '-o', '-', '--ec', '50', '--layers', '-2'], {
    cwd: clone,
    env,
  });
  writeFileSync(join(clone, 'docs/ticket.png'), bytes);
  expect(await succeed(join(clone, 'docs'), 'npm', 'start', '--', 'decode', 'ticket.png')).toBe('text\n');
});

test.each(['.', ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)])(
  '%s packs, and publint and arethetypeswrong are clean',
  { timeout: INSTALL_TIMEOUT },
  async (folder) => {
    tarballs[folder] = join(
      base,
      (await succeed(join(clone, folder), 'npm', 'pack', '--pack-destination', base)).trim().split('\n').at(-1),
    );
    await succeed(base, join(ROOT, 'node_modules/.bin/publint'), 'run', tarballs[folder], '--strict');
    // The worker is a script to serve, which nothing imports.
    await succeed(base, join(ROOT, 'node_modules/.bin/attw'), tarballs[folder], '--exclude-entrypoints', 'worker.js');
  },
);

test('the root tarball installs', { timeout: INSTALL_TIMEOUT }, async () => {
  const folder = await install('from-tarball', tarballs['.']);
  await expectWorking(folder, ALL_IN_ONE);
  expect(PAGES.filter((page) => !existsSync(join(folder, 'node_modules/aztec-code', page)))).toEqual([]);
});

test.each(['5.1', '5.4', 'latest'])(
  'the types compile under TypeScript %s',
  { timeout: INSTALL_TIMEOUT },
  async (version) => {
    const folder = await install(`typescript-${version}`, `typescript@${version}`, '@types/node@20');
    symlinkSync(join(base, 'from-tarball/node_modules/aztec-code'), join(folder, 'node_modules/aztec-code'));
    await expectCompiling(folder, join(folder, 'node_modules/.bin/tsc'));
  },
);

test('the oldest bundlers that the docs name make bundles that can be moved', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const load = createRequire(join(await install('bundlers', 'esbuild@0.14.54', 'webpack@5.64.4'), 'package.json'));
  const project = join(base, 'from-tarball');
  writeFileSync(join(project, 'main.mjs'), PROGRAM);
  await expectReadingAfterMove(project, withEsbuild(load('esbuild').build, 'cjs'));
  await expectReadingAfterMove(project, withWebpack(load('webpack')));
});

test('the oldest Node that the docs name writes and reads a PDF, and warns of nothing', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const node = join(await install('oldest-node', 'node@20.9.0'), 'node_modules/.bin/node');
  const { path } = workspace({ ...(await filesToRead()), 'list.csv': 'code\nprinted\n' });
  const aztec = (words) =>
    run(node, [join(base, 'from-tarball/node_modules/.bin/aztec'), ...words.split(' ')], { cwd: path, env });
  expect(await aztec('batch list.csv --data code --caption code --size 30mm -o all.pdf')).toMatchObject({ status: 0 });
  expect(await aztec('decode all.pdf a.pdf a.webp a.heic --raw --jobs 2')).toMatchObject({
    stderr: '',
    stdout: 'printedpagepassphotoHEIC ticket',
  });
  // The command is CommonJS, and this program is an ES module.
  const program = join(base, 'from-tarball/main.mjs');
  writeFileSync(program, PROGRAM);
  expect(await run(node, [program, 'a.pdf'], { cwd: path, env })).toMatchObject({ stderr: '', stdout: 'page,pass\n' });
});

test('a git URL installs', { timeout: INSTALL_TIMEOUT }, async () => {
  await expectWorking(await install('from-git', `git+${pathToFileURL(clone)}`), ALL_IN_ONE);
});

test('the separate packages install, and the library alone brings nothing else', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const library = await install('library', tarballs['packages/core'], tarballs['packages/aztec']);
  await expectWorking(library, SEPARATE);
  expect(readdirSync(join(library, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['@aztec-code']);
  const all = await install(
    'all',
    ...['core', 'aztec', 'files', 'node', 'cli'].map((name) => tarballs[`packages/${name}`]),
  );
  await expectWorking(all, { ...SEPARATE, node: '@aztec-code/cli' });
  expect(existsSync(join(all, 'node_modules/sharp'))).toBe(true);
});
