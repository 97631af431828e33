// The whole build. `npm run build` runs it, and `--environment NO_TYPES` leaves out the slower half.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import replace from '@rollup/plugin-replace';
import { dts } from 'rollup-plugin-dts';
import esbuild, { minify } from 'rollup-plugin-esbuild';

const source = (path) => resolve(`packages/${path}.ts`);

const BITS = source('core/src/bits/index');
const NODE = source('node/src/index');
const BROWSER = source('browser/src/index');
const COMMAND = source('cli/src/main');
const THREAD = source('node/src/worker');
/** As an entry, the writer gets files with no reader in them, and a program that only writes bundles only those. */
const WRITER = source('aztec/src/writing');

/**
 * Each package's `entries` are what programs import, and get types. Its `scripts` are further entries, with no types. The root package
 * depends on none of the others, so it holds a copy of them all.
 */
const PACKAGES = {
  '.': {
    entries: { index: 'src/index.ts', bits: BITS, node: NODE, browser: BROWSER },
    scripts: { aztec: COMMAND, worker: THREAD, writing: WRITER },
  },
  'packages/core': { entries: { index: source('core/src/index'), bits: BITS, internal: source('core/src/internal') } },
  'packages/aztec': { entries: { index: source('aztec/src/index') }, scripts: { writing: WRITER } },
  'packages/files': { entries: { index: source('files/src/index') } },
  'packages/node': { entries: { index: NODE, internal: source('node/src/internal') }, scripts: { worker: THREAD } },
  'packages/browser': { entries: { index: BROWSER } },
  'packages/cli': { entries: { index: source('cli/src/index') }, scripts: { aztec: COMMAND } },
};

const typescript = () => [
  alias({
    entries: [
      { find: /^@aztec-code\/(\w+)$/, replacement: source('$1/src/index') },
      { find: /^@aztec-code\/(\w+)\/internal$/, replacement: source('$1/src/internal') },
    ],
  }),
  esbuild({ target: 'es2022', charset: 'utf8', sourceMap: false }),
];

/** Node's own modules, and what the package's manifest lists, stay imports. */
function externalsOf(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return [/^node:/, ...Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`))];
}

/** The scanner's worker is one script. It also goes into the entry as a string, so that no bundler has to find a file. */
const scannerWorker = {
  input: source('browser/src/worker'),
  plugins: [...typescript(), minify({ minify: false, minifyWhitespace: true })],
  output: ['.', 'packages/browser'].map((folder) => ({ file: `${folder}/dist/browser-worker.js`, format: 'iife' })),
};

/**
 * Programs that are bundled by esbuild declare `createRequire` in a banner, and fflate, which pdf-lib uses, imports that name
 * too. esbuild renames the import only if it sees the name in use as a global.
 */
const reserveCreateRequire = ({ imports }) => (imports.includes('@cantoo/pdf-lib') ? 'typeof createRequire;' : '');

function code(folder, { entries, scripts }) {
  const output = {
    dir: `${folder}/dist`,
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  return {
    input: { ...entries, ...scripts },
    external: externalsOf(folder),
    treeshake: { moduleSideEffects: false },
    plugins: [
      ...typescript(),
      replace({
        preventAssignment: true,
        delimiters: ['"', '"'],
        BUILT_WORKER: () => JSON.stringify(readFileSync('dist/browser-worker.js', 'utf8')),
      }),
    ],
    output: [
      { ...output, format: 'es', chunkFileNames: 'part-[name].js', intro: reserveCreateRequire },
      {
        ...output,
        format: 'cjs',
        entryFileNames: '[name].cjs',
        chunkFileNames: 'part-[name].cjs',
        interop: 'auto',
        esModule: true,
        dynamicImportInCjs: false,
        externalLiveBindings: false,
      },
    ],
  };
}

/** One set of declarations serves `require` and `import`, so that a class is the same type through both. */
function types(folder, { entries }) {
  const forImport = {
    name: 'types-for-import',
    generateBundle() {
      for (const name of Object.keys(entries))
        this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: `export * from './${name}.cjs';\n` });
    },
  };
  return {
    input: entries,
    external: externalsOf(folder),
    plugins: [dts({ tsconfig: 'tsconfig.types.json' }), forImport],
    output: { dir: `${folder}/dist`, entryFileNames: '[name].d.cts', chunkFileNames: 'types-[name].d.cts' },
  };
}

const forEachPackage = (build) => Object.entries(PACKAGES).map(([folder, settings]) => build(folder, settings));

export default [scannerWorker, ...forEachPackage(code), ...(process.env.NO_TYPES ? [] : forEachPackage(types))];
