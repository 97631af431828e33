import type { Decoded } from '@aztec-code/aztec';
import { causeOf } from '../../errors.js';
import { type Findings, joined, merged, onPage, type ReadImage, type Search } from './findings.js';
import type { Picture } from './picture.js';

function isSameSymbol(a: Decoded, b: Decoded): boolean {
  return a.symbol.getMatrix().equals(b.symbol.getMatrix());
}

async function readPicture({ image, otherChannels }: Picture, read: ReadImage): Promise<Findings> {
  let findings = read(image, 'photo');
  if (otherChannels && (findings.symbols.length === 0 || findings.unread.length > 0))
    for await (const channel of otherChannels()) findings = merged(findings, read(channel, 'drawing'));
  return findings;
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
    const findings = onPage(await readPicture(picture, read), page);
    all = isFrame ? merged(all, findings, isSameSymbol) : joined([all, findings]);
  }
  if (shortfall && all.symbols.length === 0) throw shortfall;
  if (shortfall) warn(`${causeOf(shortfall)}; only a part of it was searched`);
  return all;
}

function bytesOf({ buffer, byteOffset, length }: Uint8Array | Uint8ClampedArray): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}
