// Runs a TypeScript program against the built package, which Node 20 cannot do by itself:
//   node scripts/run.mjs <program.ts> [worker.ts…] [arguments…]
// Each is compiled to a dist folder beside it.
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, setUp } from './setup.mjs';

await setUp();
const { build } = await import('esbuild');
const words = process.argv.slice(2);
const entryPoints = words.filter((word) => word.endsWith('.ts')).map((path) => join(root, path));
const outdir = join(dirname(entryPoints[0]), 'dist');
// With no `paths`, 'aztec-code' stays an import, and resolves as it would for a user.
await build({
  entryPoints,
  outdir,
  bundle: true,
  packages: 'external',
  // The training and a benchmark run parts of the packages from source, and those import these.
  alias: {
    '@aztec-code/core': 'aztec-code',
    '@aztec-code/core/internal': join(root, 'packages/core/src/internal.ts'),
  },
  platform: 'node',
  format: 'esm',
  tsconfigRaw: {},
});
process.argv.splice(
  1,
  Infinity,
  join(outdir, basename(entryPoints[0]).replace(/ts$/, 'js')),
  ...words.slice(entryPoints.length),
);
await import(pathToFileURL(process.argv[1]));
