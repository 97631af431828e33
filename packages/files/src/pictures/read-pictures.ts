import type { Decoded } from '@aztec-code/aztec';
import { causeOf } from '../errors.js';
import { type Findings, joined, merged, onPage } from '../findings.js';
import type { Search } from '../search.js';
import type { Picture } from './picture.js';

function isSameSymbol(a: Decoded, b: Decoded): boolean {
  return a.symbol.getMatrix().equals(b.symbol.getMatrix());
}

function haveSamePixels({ image: a }: Picture, { image: b }: Picture): boolean {
  return a.data.length === b.data.length && a.data.every((byte, i) => byte === b.data[i]);
}

/**
 * What the pictures of a file hold. If a part of it could not be searched, that is a warning beside symbols that were
 * read, and otherwise the error.
 */
export async function readPictures(pictures: AsyncIterable<Picture>, { read, warn, pause }: Search): Promise<Findings> {
  let all = joined([]);
  let previous: Picture | undefined;
  let shortfall: Error | undefined;
  for await (const picture of pictures) {
    const { image, page, isFrame } = picture;
    shortfall ??= picture.shortfall;
    if (previous) await pause();
    const isRepeat = isFrame && previous && haveSamePixels(previous, picture);
    previous = picture;
    if (isRepeat) continue;
    const findings = onPage(read(image, 'photo'), page);
    all = isFrame ? merged(all, findings, isSameSymbol) : joined([all, findings]);
  }
  if (shortfall && all.symbols.length === 0) throw shortfall;
  if (shortfall) warn(`${causeOf(shortfall)}; only a part of it was searched`);
  return all;
}
