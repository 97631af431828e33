import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from './command.js';

const SOURCE = `
  import { type BitArray, type Decoded, decode, encode, joinSequence, type Result, Scanner, toImageData, toPNG } from 'aztec-code';
  import { ones } from 'aztec-code/bits';
  import { BarcodeDetector } from 'aztec-code/browser';
  import { decodeFile as decodeInBrowser } from 'aztec-code/browser/files';
  import 'aztec-code/element';
  import { DecodePool, decodeFile, loadImage } from 'aztec-code/node';

  document.createElement('aztec-scanner').addEventListener('read', ({ detail }) => detail.image?.close());
  export const reads = [decodeInBrowser(new Blob()), new DecodePool().decodeFile(new Blob(), { signal: AbortSignal.abort() })];
  export const bits: BitArray = ones(3);
  // @ts-expect-error
  encode('a', { ec: 'L' });

  export async function givesTheWebsArrays(result: Result) {
    const png = toPNG(encode('a'));
    const images = [toImageData(encode('a')), await loadImage(png)];
    const found: Decoded[] = [decode(images[0])!, ...new Scanner().scan(images[0]), ...(await decodeFile(png))];
    const [detected] = await new BarcodeDetector().detect(new Blob([png]));
    for (const bytes of [found[0].bytes, joinSequence(found).bytes, detected.bytes, result.getBytes()])
      await crypto.subtle.digest('SHA-256', bytes);
    return [new Response(png), images.map(({ data, width, height }) => new ImageData(data, width, height))];
  }

  export function takesAnyArrays(data: Uint8Array, buffer: Buffer) {
    decode({ data, width: 1, height: 1 });
    return [encode(data), decodeFile(buffer), joinSequence([{ bytes: buffer, text: '' }])];
  }`;

/** Compiles a user's program, as a module and as CommonJS, in a folder that has the package and Node's types. */
export async function expectCompiling(folder, tsc) {
  const files = ['a.mts', 'a.cts'];
  for (const name of files) writeFileSync(join(folder, name), SOURCE);
  const words = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2020', '--types', 'node', ...files];
  expect(await run(tsc, words, { cwd: folder })).toMatchObject({ status: 0, stdout: '' });
}
