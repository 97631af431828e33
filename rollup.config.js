// The whole build. `npm run build` runs it, and `--environment NO_TYPES` leaves out the slower half.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import copy from 'rollup-plugin-copy';
import { dts } from 'rollup-plugin-dts';
import esbuild, { minify } from 'rollup-plugin-esbuild';

const SOURCE_MAPS = Boolean(process.env.SOURCE_MAPS);

const source = (path) => resolve(`packages/${path}.ts`);

const BITS = source('core/src/bits/index');
const NODE = source('node/src/index');
const BROWSER = source('browser/src/index');
const BROWSER_EXTRAS = {
  'browser-files': source('browser/src/files/index'),
  element: source('browser/src/element/index'),
};
const COMMAND = source('cli/src/main');
const THREAD = source('node/src/worker');
/**
 * The writer and all that it imports go into one file. A program that only writes then bundles no reader, and the
 * encoder's loops see their constants: V8 folds a file's own constants, but loads an imported one at every use.
 */
const WRITER_FILE = { writing: [source('aztec/src/writing')] };

/**
 * Each package's `entries` are what programs import, and get types. Its `scripts` are further entries, with no types. The root package
 * depends on none of the others, so it holds a copy of them all.
 */
const PACKAGES = {
  '.': {
    entries: { index: 'src/index.ts', bits: BITS, node: NODE, browser: BROWSER, ...BROWSER_EXTRAS },
    scripts: { aztec: COMMAND, worker: THREAD },
    manualChunks: WRITER_FILE,
  },
  'packages/core': { entries: { index: source('core/src/index'), bits: BITS, internal: source('core/src/internal') } },
  'packages/aztec': {
    entries: { index: source('aztec/src/index'), internal: source('aztec/src/internal') },
    manualChunks: WRITER_FILE,
  },
  'packages/files': { entries: { index: source('files/src/index') } },
  'packages/node': { entries: { index: NODE, internal: source('node/src/internal') }, scripts: { worker: THREAD } },
  'packages/browser': { entries: { index: BROWSER, ...BROWSER_EXTRAS } },
  'packages/cli': { entries: { index: source('cli/src/index') }, scripts: { aztec: COMMAND } },
};

const typescript = () => [
  alias({
    entries: [
      { find: /^@aztec-code\/(\w+)$/, replacement: source('$1/src/index') },
      { find: /^@aztec-code\/(\w+)\/internal$/, replacement: source('$1/src/internal') },
    ],
  }),
  esbuild({ target: 'es2022', charset: 'utf8', sourceMap: SOURCE_MAPS }),
];

/** Node's own modules, and what the package's manifest lists, stay imports. */
function externalsOf(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return [/^node:/, ...Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`))];
}

const BROWSER_FOLDERS = ['./dist', 'packages/browser/dist'];

/** Each worker is one script. It also goes into its entry as a string, so that no bundler has to find a file. */
const scannerWorker = {
  input: source('browser/src/worker'),
  plugins: [...typescript(), minify({ minify: false, minifyWhitespace: true })],
  output: BROWSER_FOLDERS.map((folder) => ({ file: `${folder}/browser-worker.js`, format: 'iife' })),
};

/** What the worker that reads files has in it, or fetches. Their licences go with it. */
const LIBRARIES = [
  '@cantoo/pdf-lib',
  '@embedpdf/pdfium',
  '@zip.js/zip.js',
  'fflate',
  'image-dimensions',
  'jsonrepair',
  'libheif-js',
];

const filesWorker = {
  input: source('browser/src/files/worker'),
  treeshake: { moduleSideEffects: false },
  plugins: [
    // This build of zip.js leaves inflating to the browser, and is half the size.
    alias({ entries: { '@zip.js/zip.js/index.cjs': '@zip.js/zip.js/lib/zip-core-custom.js' } }),
    ...typescript(),
    replace({ preventAssignment: true, 'import.meta.url': 'self.location.href' }),
    nodeResolve({ browser: true }),
    commonjs({ ignore: ['fs', 'path', 'crypto'] }),
    json(),
    minify(),
    copy({
      targets: BROWSER_FOLDERS.flatMap((folder) => [
        {
          src: ['node_modules/@embedpdf/pdfium/dist/pdfium.wasm', 'node_modules/libheif-js/libheif-wasm/libheif.wasm'],
          dest: `${folder}/assets`,
        },
        ...LIBRARIES.map((name) => ({
          src: `node_modules/${name}/{LICENSE*,license}`,
          dest: `${folder}/assets/licences/${name}`,
        })),
      ]),
    }),
  ],
  output: BROWSER_FOLDERS.map((folder) => ({
    file: `${folder}/assets/files-worker.js`,
    format: 'iife',
    inlineDynamicImports: true,
  })),
};

const asString = (path) => () => JSON.stringify(readFileSync(path, 'utf8'));

/**
 * Programs that are bundled by esbuild declare `createRequire` in a banner, and fflate, which UPNG uses, imports that name
 * too. esbuild renames the import only if it sees the name in use as a global.
 */
const reserveCreateRequire = ({ dynamicImports }) =>
  dynamicImports.includes('@cantoo/pdf-lib/upng') ? 'typeof createRequire;' : '';

/**
 * pdf-lib's ES modules import JSON, which early versions of Node 20 and older bundlers refuse or warn of. So ours import
 * a small file that requires it. Node cannot see all of its names by itself, and takes them from the line that never runs.
 */
const requirePdfLib = {
  name: 'require-pdf-lib',
  outputOptions: (options) => ({ ...options, paths: { '@cantoo/pdf-lib': './pdf-lib.cjs' } }),
  generateBundle() {
    if (!this.getModuleInfo('@cantoo/pdf-lib')) return;
    const names = Object.keys(createRequire(import.meta.url)('@cantoo/pdf-lib')).join(', ');
    const source = `module.exports = require('@cantoo/pdf-lib');\n0 && (module.exports = { ${names} });\n`;
    this.emitFile({ type: 'asset', fileName: 'pdf-lib.cjs', source });
  },
};

function code(folder, { entries, scripts, manualChunks }) {
  const output = {
    dir: `${folder}/dist`,
    sourcemap: SOURCE_MAPS,
    manualChunks,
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
        BUILT_WORKER: asString('dist/browser-worker.js'),
        BUILT_FILES_WORKER: asString('dist/assets/files-worker.js'),
      }),
    ],
    output: [
      {
        ...output,
        format: 'es',
        chunkFileNames: 'part-[name].js',
        intro: reserveCreateRequire,
        plugins: [requirePdfLib],
      },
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
    treeshake: { moduleSideEffects: false },
    external: [...externalsOf(folder), 'react'],
    plugins: [dts({ tsconfig: 'tsconfig.types.json' }), forImport],
    output: { dir: `${folder}/dist`, entryFileNames: '[name].d.cts', chunkFileNames: 'types-[name].d.cts' },
  };
}

const forEachPackage = (build) => Object.entries(PACKAGES).map(([folder, settings]) => build(folder, settings));

export default [
  scannerWorker,
  filesWorker,
  ...forEachPackage(code),
  ...(process.env.NO_TYPES ? [] : forEachPackage(types)),
];
