import { BitArray, charsetForName, DecoderResult, FormatException } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { Budget } from '../read/common/budget.js';
import { parseStream, type RawStream, unstuff } from '../read/message/parse-stream.js';
import { toText } from '../read/message/text.js';
import { repair } from '../read/repair/repair.js';
import { wordsOf } from '../symbol/modules.js';
import { MAX_COMPACT_LAYERS, MAX_LAYERS, sizeOf } from '../symbol/sizes.js';
import type { AztecDetectorResult } from './detector.js';

function read(stream: RawStream | null): { stream: RawStream; bytes: Uint8Array; text: string } {
  const content = stream && parseStream(stream);
  if (!stream || !content) throw new FormatException('the symbol is damaged past repair');
  return { stream, bytes: content.bytes, text: toText(content.bytes, content.ecis, charsetForName('ISO-8859-1')) };
}

/** ZXing's `Decoder`: from a symbol's modules to its text. */
export class Decoder {
  /**
   * Repairs and decodes the modules that a {@link Detector} found. It throws `FormatException` if they are past repair.
   */
  decode(detected: AztecDetectorResult): DecoderResult {
    if (typeof detected?.getNbLayers !== 'function')
      throw badArgument('detectorResult', 'an AztecDetectorResult', detected);
    const [bits, compact] = [detected.getBits(), detected.isCompact()];
    const size = sizeOf(
      compact,
      checkInteger('nbLayers', detected.getNbLayers(), 1, compact ? MAX_COMPACT_LAYERS : MAX_LAYERS),
    );
    const dataWords = detected.getNbDatablocks();
    if (!(dataWords >= 1 && dataWords < size.words) || bits.getWidth() !== size.side || bits.getHeight() !== size.side)
      throw new FormatException('the modules, the layers and the number of data words do not fit together');
    const words = wordsOf(bits, size);
    const mode = {
      mode: { size, dataWords, readerInit: false },
      orientation: 0,
      cost: 0,
      support: 0,
      certain: true,
      costWith: () => 0,
    };
    const repaired = repair(words, mode, null, new Budget(0));
    const { stream, bytes, text } = read(repaired && unstuff(repaired.words, dataWords, size.wordBits));
    const result = new DecoderResult(
      stream.bytes,
      text,
      [bytes],
      `${Math.floor((100 * (size.words - dataWords)) / size.words)}%`,
    );
    result.setNumBits(stream.length);
    result.setErrorsCorrected(repaired?.errorsCorrected ?? 0);
    return result;
  }

  /** The text of a bit stream. */
  static highLevelDecode(correctedBits: readonly boolean[]): string {
    return read({ bytes: Decoder.convertBoolArrayToByteArray(correctedBits), length: correctedBits.length }).text;
  }

  /** Packs bits, most significant first. */
  static convertBoolArrayToByteArray(bits: readonly boolean[]): Uint8Array {
    const array = new BitArray();
    for (const bit of bits) array.appendBit(bit);
    const bytes = new Uint8Array(array.getSizeInBytes());
    array.toBytes(0, bytes, 0, bytes.length);
    return bytes;
  }
}
