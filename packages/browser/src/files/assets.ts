import type { AssetUrls } from './messages.js';

/** The addresses of the files in the package's folder `dist/assets`. */
export function assetUrls(assetsUrl: string | URL | undefined): AssetUrls & { worker: string } {
  if (assetsUrl !== undefined) {
    const folder = new URL(String(assetsUrl).replace(/\/?$/, '/'), globalThis.document?.baseURI ?? location.href);
    const inFolder = (name: string): string => new URL(name, folder).href;
    return { pdfium: inFolder('pdfium.wasm'), libheif: inFolder('libheif.wasm'), worker: inFolder('files-worker.js') };
  }
  // Vite's development server moves this code into its cache, and leaves the files where they were installed.
  const found = ({ href }: URL): string => href.replace('/.vite/deps/', '/aztec-code/dist/');
  try {
    // Vite and webpack see this form, and copy the files into the site.
    return {
      pdfium: found(new URL('./assets/pdfium.wasm', import.meta.url)),
      libheif: found(new URL('./assets/libheif.wasm', import.meta.url)),
      worker: found(new URL('./assets/files-worker.js', import.meta.url)),
    };
  } catch {
    // A bundle that is no module has no address of its own.
    return assetUrls('.');
  }
}
