// Builds the page into dist/site, which any static host can serve, and serves it on loopback.
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const site = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/index.html', 'src/style.css', 'src/camera.css', 'src/main.ts'],
  loader: { '.html': 'copy' },
  outdir: 'dist/site',
  bundle: true,
  // With no `paths`, 'aztec-code' resolves as it would for a user.
  tsconfigRaw: {},
  minify: true,
  format: 'esm',
  splitting: true,
  target: 'es2022',
});
await site.rebuild();
// Vite and webpack copy the WebAssembly for PDF and HEIC by themselves, but esbuild does not.
const assets = new URL('assets', import.meta.resolve('aztec-code/browser/files'));
cpSync(assets, new URL('dist/site/assets', import.meta.url), { recursive: true });
const { port } = await site.serve({ host: '127.0.0.1', port: Number(process.env.PORT ?? 8080), servedir: 'dist/site' });
console.log(`Open http://127.0.0.1:${port}/`);
