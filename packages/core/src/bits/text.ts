import { type BitArray, FormatException } from '@aztec-code/core';
import { badArgument, describeValue } from '@aztec-code/core/internal';
import { fromBits } from './make.js';

/** The 0s and 1s of `text`, in index order. Other characters are ignored. */
export function parseBits(text: string): BitArray {
  if (typeof text !== 'string') throw badArgument('text', 'a string', text);
  return fromBits(Array.from(text.replace(/[^01]/g, ''), Number));
}

/** The bits as 0s and 1s, in index order. */
export function toBitString(bits: BitArray): string {
  return Array.from(bits, Number).join('');
}

/** The form `Size = 3, [1 0 1]`. */
export function serialize(bits: BitArray): string {
  return `Size = ${bits.getSize()}, [${Array.from(bits, Number).join(' ')}]`;
}

/** Reads what `serialize` writes, with any spacing. Anything else is a `FormatException`. */
export function deserialize(text: string): BitArray {
  if (typeof text !== 'string') throw badArgument('text', 'a string', text);
  const match = /^Size\s*=\s*(\d+)\s*,\s*\[([01\s]*)\]$/.exec(text.trim());
  if (!match) throw new FormatException(`expected the form "Size = 3, [1 0 1]", not ${describeValue(text)}`);
  const bits = parseBits(match[2]);
  if (bits.getSize() !== Number(match[1])) {
    throw new FormatException(`the size is given as ${Number(match[1])}, but ${bits.getSize()} bits follow`);
  }
  return bits;
}
