import { type BitArray, FormatException } from '../index.js';
import { badArgument, describeValue } from '../internal.js';
import { asBitArray, type Bits, fromBits } from './make.js';

/** The 0s and 1s of `text`, in index order. Other characters are ignored. */
export function parseBits(text: string | readonly string[]): BitArray {
  const joined = Array.isArray(text) && text.every((character) => typeof character === 'string') ? text.join('') : text;
  if (typeof joined !== 'string') throw badArgument('text', 'a string or a list of characters', text);
  return fromBits(Array.from(joined.replace(/[^01]/g, ''), Number));
}

/** The bits as 0s and 1s, in index order. */
export function toBitString(bits: Bits): string {
  const array = asBitArray('bits', bits);
  return Array.from(array, Number).join('');
}

/** The form `Size = 3, [1 0 1]`. */
export function serialize(bits: Bits): string {
  const array = asBitArray('bits', bits);
  return `Size = ${array.getSize()}, [${Array.from(array, Number).join(' ')}]`;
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
