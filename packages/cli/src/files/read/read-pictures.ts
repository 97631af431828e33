import type { Decoded } from '@aztec-code/aztec';
import { causeOf } from '../../errors.js';
import { type Findings, joined, merged, onPage, type Search } from './findings.js';
import type { Picture } from './picture.js';

function isSameSymbol(a: Decoded, b: Decoded): boolean {
  return a.symbol.getMatrix().equals(b.symbol.getMatrix());
}

/**
 * What the pictures of a file hold. If a part of it could not be searched, that is a warning beside symbols that were
 * read, and otherwise the error.
 */
export async function readPictures(pictures: AsyncIterable<Picture>, { read, warn }: Search): Promise<Findings> {
  let all = joined([]);
  let last: Uint8Array | Uint8ClampedArray | undefined;
  let shortfall: Error | undefined;
  for await (const picture of pictures) {
    const { image, page, isFrame } = picture;
    shortfall ??= picture.shortfall;
    if (isFrame && last && Buffer.compare(bytesOf(last), bytesOf(image.data)) === 0) continue;
    last = isFrame ? image.data : undefined;
    const findings = onPage(read(image, 'photo'), page);
    all = isFrame ? merged(all, findings, isSameSymbol) : joined([all, findings]);
  }
  if (shortfall && all.symbols.length === 0) throw shortfall;
  if (shortfall) warn(`${causeOf(shortfall)}; only a part of it was searched`);
  return all;
}

function bytesOf({ buffer, byteOffset, length }: Uint8Array | Uint8ClampedArray): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}
