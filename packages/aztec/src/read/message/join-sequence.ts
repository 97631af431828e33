import { FormatException } from '@aztec-code/core';
import { badArgument, decodeLatin1, describeValue } from '@aztec-code/core/internal';
import type { Decoded, EciSwitch } from '../common/decoded.js';
import { toText } from './text.js';

/** What `joinSequence` needs of a `Decoded`. */
export interface SequencePart extends Pick<Decoded, 'text' | 'structuredAppend'>, Partial<Pick<Decoded, 'ecis'>> {
  /** This part's payload. */
  bytes: Uint8Array;
}

function nameOf({ structuredAppend }: SequencePart): string {
  return `${structuredAppend?.count} symbols${structuredAppend?.id ? ` with the id ${describeValue(structuredAppend.id)}` : ''}`;
}

function inOrder(parts: readonly SequencePart[]): SequencePart[] {
  const first = parts[0].structuredAppend;
  const ordered = Array.from<SequencePart | undefined>({ length: first?.count ?? 0 });
  for (const part of parts) {
    const sequence = part.structuredAppend;
    if (!sequence || sequence.index > sequence.count) throw new FormatException('a symbol is not part of a sequence');
    if (sequence.count !== first?.count || sequence.id !== first.id) {
      throw new FormatException(`the parts are of different sequences: ${nameOf(parts[0])}, and ${nameOf(part)}`);
    }
    const twin = ordered[sequence.index - 1];
    if (twin && decodeLatin1(twin.bytes) !== decodeLatin1(part.bytes)) {
      throw new FormatException(`there are two different parts ${sequence.index} in the sequence of ${nameOf(part)}`);
    }
    ordered[sequence.index - 1] = part;
  }
  const missing = ordered.flatMap((part, i) => (part ? [] : [i + 1]));
  if (missing.length === 0) return ordered as SequencePart[];
  throw new FormatException(
    `the sequence of ${nameOf(parts[0])} is missing part${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`,
  );
}

/** The message of a sequence, from its parts in any order. A part may repeat; a missing one is a `FormatException`. */
export function joinSequence(parts: readonly SequencePart[]): Pick<Decoded, 'bytes' | 'text'> {
  if (!Array.isArray(parts) || parts.length === 0 || !parts.every((part) => part?.bytes)) {
    throw badArgument('parts', 'an array of one or more decoded symbols', parts);
  }
  const ordered = inOrder(parts);
  const bytes = new Uint8Array(ordered.reduce((length, part) => length + part.bytes.length, 0));
  const ecis: EciSwitch[] = [];
  let at = 0;
  for (const part of ordered) {
    for (const { eci, start } of part.ecis ?? []) ecis.push({ eci, start: at + start });
    bytes.set(part.bytes, at);
    at += part.bytes.length;
  }
  // Text that is not the default guess was read with a `charset` option, which is then kept to.
  const usedCharset = ecis.length === 0 && ordered.some((part) => part.text !== toText(part.bytes, []));
  return { bytes, text: usedCharset ? ordered.map((part) => part.text).join('') : toText(bytes, ecis) };
}
