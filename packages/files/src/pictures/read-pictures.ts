import { decoderFailure, hasReason } from '../errors.js';
import type { FileType } from '../file-type.js';
import { type Findings, isSameSymbol, joined, merged, onPage } from '../findings.js';
import type { Search } from '../search.js';
import type { Picture } from './picture.js';

function haveSamePixels({ image: a }: Picture, { image: b }: Picture): boolean {
  return a.data.length === b.data.length && a.data.every((byte, i) => byte === b.data[i]);
}

/** The pictures before the first that cannot be decoded. Only a limit refuses the whole file. */
async function* untilDamaged(
  pictures: AsyncIterable<Picture>,
  onDamage: (error: Error) => void,
): AsyncGenerator<Picture> {
  try {
    yield* pictures;
  } catch (error) {
    if (hasReason(error, 'too-large')) throw error;
    onDamage(error as Error);
  }
}

/**
 * What the pictures of a file hold. If a part of it could not be searched, that is a warning beside symbols that were
 * read, and otherwise the error.
 */
export async function readPictures(
  type: FileType,
  pictures: AsyncIterable<Picture>,
  { read, warn, pause }: Search,
): Promise<Findings> {
  let all = joined([]);
  let previous: Picture | undefined;
  let shortfall: Error | undefined;
  const onDamage = (error: Error): void => {
    shortfall ??= error;
  };
  for await (const picture of untilDamaged(pictures, onDamage)) {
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
  if (shortfall) warn(`${decoderFailure(type, shortfall).message}; only a part of it was searched`);
  return all;
}
