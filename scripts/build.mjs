// Builds the root package, which bundles the four others from source, and each of those on its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, sep } from 'node:path';
import terser from '@rollup/plugin-terser';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';

const SOURCES = {
  '@aztec-code/core': 'packages/core/src/index.ts',
  '@aztec-code/aztec': 'packages/aztec/src/index.ts',
};
const INTERNAL = 'packages/core/src/internal.ts';
const ERRORS = 'packages/core/src/errors.ts';
const BITS = 'packages/core/src/bits/index.ts';
const BROWSER = 'packages/browser/src/index.ts';
const NODE = 'packages/cli/src/index.ts';

/**
 * `holds` are the packages whose code is in this one's `index`. Its other entries import that,
 * so that all entries share one copy of each class.
 */
const TARGETS = [
  {
    folder: '.',
    entries: { index: 'src/index.ts', bits: BITS, node: NODE, browser: BROWSER },
    holds: Object.keys(SOURCES),
    command: true,
  },
  { folder: 'packages/core', entries: { index: SOURCES['@aztec-code/core'], bits: BITS }, holds: ['@aztec-code/core'] },
  { folder: 'packages/aztec', entries: { index: SOURCES['@aztec-code/aztec'] }, holds: [] },
  { folder: 'packages/cli', entries: { index: NODE }, holds: [], command: true },
  { folder: 'packages/browser', entries: { index: BROWSER }, holds: [] },
];

/** Users' bundlers cannot tell that all of the reader's buffers are free to drop, but they do drop a file that is not used. */
function partOf(id) {
  const path = id.replaceAll(sep, '/');
  if (/aztec\/src\/(?:read\/|zxing\/(?:.*reader|detector|decoder))/.test(path)) return 'read';
  return path.endsWith('/index.ts') ? undefined : 'base';
}

/**
 * Compiles TypeScript, and leaves every package an import, but for those that `resolve` maps to something else.
 * esbuild's own bundler turns top-level `const` into `var`, which halves the speed of the inner loops, so Rollup bundles.
 */
function typescript(root, resolve, define) {
  const resolvePackage = (id) => resolve(id) ?? { id, external: true };
  const options = { loader: 'ts', target: 'es2022', charset: 'utf8' };
  return {
    name: 'typescript',
    resolveId(id, importer) {
      if (!importer) return id;
      if (id === '@aztec-code/core/internal') return join(root, INTERNAL);
      if (!id.startsWith('.')) return resolvePackage(id);
      const path = join(dirname(importer), id.replace(/\.js$/, '.ts'));
      // A copy of the internal helpers must throw the errors of the one `core` that users import.
      const core = path === join(root, ERRORS) && resolvePackage('@aztec-code/core');
      return core?.external ? core : path;
    },
    async transform(code) {
      const used = Object.entries(define ?? {}).filter(([name]) => code.includes(name));
      return (await transform(code, { ...options, define: Object.fromEntries(used) })).code;
    },
  };
}

const MINIFY = { format: 'cjs', platform: 'node', minifyWhitespace: true, minifyIdentifiers: true };

/**
 * Loading is most of a short run. So the command is minified, and commander goes into it as one piece, without the
 * `child_process` that it needs only for subcommands in other programs.
 */
function quickStart(root) {
  const noChildProcess = {
    name: 'no-child-process',
    setup(builder) {
      builder.onResolve({ filter: /child_process$/ }, ({ path }) => ({ path, namespace: 'empty' }));
      builder.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {}' }));
    },
  };
  const licence = readFileSync(join(root, 'node_modules/commander/LICENSE'), 'utf8');
  return {
    name: 'quick-start',
    resolveId: (id) => (id === 'commander' ? '\0commander' : null),
    async load(id) {
      if (id !== '\0commander') return null;
      const stdin = { contents: "export { Command, CommanderError, Option } from 'commander'", resolveDir: root };
      const options = { bundle: true, platform: 'node', format: 'esm', write: false };
      return (await build({ stdin, ...options, plugins: [noChildProcess] })).outputFiles[0].text;
    },
    footer: ({ moduleIds }) => (moduleIds.includes('\0commander') ? `/*! Includes commander.\n\n${licence}*/` : ''),
    renderChunk: async (code) => (await transform(code, MINIFY)).code,
  };
}

/**
 * The library names several hundred constants, which users' minifiers leave as variables. Terser puts in their values.
 * It renames nothing, and leaves every function whole, so that stack traces and the inner loops stay as they are written.
 */
const FOLD_CONSTANTS = {
  mangle: false,
  compress: { passes: 2, inline: false, reduce_funcs: false, lhs_constants: false, pure_getters: true },
  format: { beautify: true, preserve_annotations: true },
};

/** `require` spares the command from starting Node's ES module loader. The packages named are used as default imports. */
const AS_COMMONJS = {
  format: 'cjs',
  dynamicImportInCjs: false,
  interop: (id) => (/^(?:sharp|iconv-lite|sax|yauzl|libheif-js|@pdf-lib\/upng)/.test(id) ? 'default' : 'esModule'),
  externalLiveBindings: false,
  esModule: true,
};

async function bundle(input, plugins, output) {
  const built = await rollup({
    input,
    plugins,
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: false },
  });
  await built.write({ generatedCode: 'es2015', hoistTransitiveImports: false, ...output });
  await built.close();
}

async function buildCode(root, { folder, entries, holds, command }, define) {
  const dir = join(root, folder, 'dist');
  const inline = (id) => (holds.includes(id) ? join(root, SOURCES[id]) : undefined);
  for (const [name, source] of Object.entries(entries)) {
    for (const [extension, format] of [
      ['js', { format: 'es' }],
      ['cjs', AS_COMMONJS],
    ]) {
      const share = (id) => (holds.includes(id) ? { id: `./index.${extension}`, external: true } : undefined);
      const whole = { file: join(dir, `${name}.${extension}`), inlineDynamicImports: true };
      const parts = {
        dir,
        entryFileNames: `${name}.js`,
        chunkFileNames: 'part-[name].js',
        manualChunks: partOf,
        plugins: [terser(FOLD_CONSTANTS)],
      };
      const output = {
        ...format,
        ...(extension === 'js' && name === 'index' && ['.', 'packages/aztec'].includes(folder) ? parts : whole),
      };
      await bundle(join(root, source), [typescript(root, name === 'index' ? inline : share, define)], output);
    }
  }
  if (!command) return;
  const { version } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const programs = { aztec: join(root, 'packages/cli/src/main.ts'), worker: join(root, 'packages/cli/src/worker.ts') };
  await bundle(programs, [quickStart(root), typescript(root, inline, { VERSION: JSON.stringify(version) })], {
    ...AS_COMMONJS,
    dir,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'command-[name].cjs',
    // What every run needs is one file, and no other imports the program's entry.
    manualChunks: (id) =>
      /cli.src.(?:terminal|commands.(?:usage|read-flags)|files.read.limits)\.ts$/.test(id) ? 'base' : undefined,
    banner: ({ name }) => (name === 'aztec' ? '#!/usr/bin/env node' : ''),
  });
  chmodSync(join(dir, 'aztec.cjs'), 0o755);
}

/** One tree of declarations, marked as CommonJS, serves `require` and, through a re-export, `import`. */
function copyTypes(root, emitted, { folder, entries, holds }) {
  const dist = join(root, folder, 'dist');
  const asImport = (source) => source.replace(/\.ts$/, '.js');
  for (const file of readdirSync(emitted, { recursive: true }).map((path) => path.replaceAll(sep, '/'))) {
    if (!file.endsWith('.d.ts') || (folder !== '.' && !file.startsWith(`${folder}/`))) continue;
    const text = readFileSync(join(emitted, file), 'utf8').replace(/(["'])(@aztec-code\/\w+)\1/g, (whole, _, name) =>
      holds.includes(name) ? `'./${posix.relative(posix.dirname(file), asImport(SOURCES[name]))}'` : whole,
    );
    mkdirSync(dirname(join(dist, 'types', file)), { recursive: true });
    writeFileSync(join(dist, 'types', file), text);
  }
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    for (const extension of ['d.ts', 'd.cts'])
      writeFileSync(join(dist, `${name}.${extension}`), `export * from './types/${asImport(source)}';\n`);
  }
}

/** The browser's worker as one script. It goes into the entry as a string, so that no bundler has to find a file. */
async function workerSource(root) {
  const plugins = [typescript(root, (id) => join(root, SOURCES[id]))];
  const built = await rollup({ input: join(root, 'packages/browser/src/worker.ts'), plugins });
  const { output } = await built.generate({ format: 'iife', generatedCode: 'es2015' });
  await built.close();
  return (await transform(output[0].code, { minifyWhitespace: true })).code;
}

async function buildAllCode(root) {
  const worker = await workerSource(root);
  const define = { WORKER_SOURCE: JSON.stringify(worker) };
  for (const target of TARGETS) {
    rmSync(join(root, target.folder, 'dist'), { recursive: true, force: true });
    await buildCode(root, target, define);
    if (Object.values(target.entries).includes(BROWSER))
      writeFileSync(join(root, target.folder, 'dist/browser-worker.js'), worker);
    if (target.folder !== '.') copyFileSync(join(root, 'LICENSE'), join(root, target.folder, 'dist/LICENSE'));
  }
}

async function emitTypes(root, folder) {
  const words = [join(root, 'node_modules/typescript/bin/tsc'), '-p', 'tsconfig.types.json', '--outDir', folder];
  const [status] = await once(spawn(process.execPath, words, { cwd: root, stdio: ['ignore', 2, 2] }), 'exit');
  if (status !== 0) throw new Error('the types do not compile');
}

export async function buildAll(root, types) {
  if (!types) return buildAllCode(root);
  const emitted = mkdtempSync(join(tmpdir(), 'aztec-types-'));
  try {
    await Promise.all([emitTypes(root, emitted), buildAllCode(root)]);
    for (const target of TARGETS) copyTypes(root, emitted, target);
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
