import { WriterException } from '@aztec-code/core';
import { type Mode, maxDataWords } from '../symbol/mode-message.js';
import { allowsReaderInit, MAX_COMPACT_LAYERS, SIZES, type SymbolSize } from '../symbol/sizes.js';
import type { BitStream } from './bit-stream.js';
import { byteCapacity } from './capacity.js';
import { TOO_LONG } from './length.js';
import { MIN_EC, type Settings } from './options.js';
import { hasRoom } from './room.js';
import { stuff } from './stuffing.js';

const MAX_SUGGESTED_EC = 100;

function isCandidate(size: SymbolSize, settings: Settings): boolean {
  if (settings.size) return size === settings.size;
  // A compact symbol holds more than a full-range one of the same side, so those are used only where it cannot be.
  return settings.readerInit ? allowsReaderInit(size) : size.compact || size.layers >= MAX_COMPACT_LAYERS;
}

function firstFit(stream: BitStream, settings: Settings, words: Int32Array): Mode | null {
  for (const size of SIZES) {
    if (!isCandidate(size, settings) || !hasRoom(size, stream.length / size.wordBits, stream.length, settings))
      continue;
    const dataWords = stuff(stream, size.wordBits, words);
    if (dataWords <= maxDataWords(size) && hasRoom(size, dataWords, stream.length, settings)) {
      return { size, dataWords, readerInit: settings.readerInit };
    }
  }
  return null;
}

/** The smallest size allowed that holds the stream, whose data words are left in `words`. */
export function chooseSize(stream: BitStream, settings: Settings, words: Int32Array): Mode {
  const mode = firstFit(stream, settings, words);
  if (mode) return mode;

  const layersOf = ({ compact, layers }: SymbolSize): string => `layers ${compact ? -layers : layers}`;
  const remedies: string[] = [];
  const larger = firstFit(stream, { ...settings, size: undefined }, words);
  if (larger) remedies.push(`with ${layersOf(larger.size)}`);
  let ec = Math.min(settings.ec - 1, MAX_SUGGESTED_EC);
  while (ec >= MIN_EC && !firstFit(stream, { ...settings, ec }, words)) ec--;
  if (ec >= MIN_EC) remedies.push(`at ec ${ec}`);
  const lowest = { ...settings, size: undefined, ec: MIN_EC };
  const last = remedies.length === 0 && firstFit(stream, lowest, words);
  if (last) remedies.push(`with ${layersOf(last.size)} at ec ${MIN_EC}`);
  if (remedies.length === 0 && firstFit(stream, { ...lowest, readerInit: false }, words)) {
    remedies.push('without readerInit');
  }
  const largest = settings.size ?? SIZES.filter((size) => isCandidate(size, settings)).slice(-1)[0];
  const sure = `any ${byteCapacity(largest, settings)} bytes fit ${layersOf(largest)} at ec ${settings.ec}`;
  throw new WriterException(
    remedies.length === 0
      ? `the data is too long (${stream.length} bits): ${TOO_LONG} (${sure})`
      : `the data does not fit ${settings.size ? layersOf(settings.size) : 'any size'} at ec ${settings.ec}; it would fit ${remedies.join(', or ')} (${sure})`,
  );
}
