import { badArgument, checkInteger } from '@aztec-code/core/internal';

/** A `Map` keyed by a hint enum, or a plain object keyed by the hints' names. */
export type Hints<Key extends string> = ReadonlyMap<Key, unknown> | Partial<Record<Key, unknown>> | null | undefined;

export function hintOf<Key extends string>(hints: Hints<Key>, key: Key): unknown {
  if (hints === null || hints === undefined) return undefined;
  if (typeof hints !== 'object') throw badArgument('hints', 'a Map or an object', hints);
  return ('get' in hints ? hints.get(key) : hints[key]) ?? undefined;
}

/** A hint that is a whole number, or a string that spells one. */
export function integerHint<Key extends string>(
  hints: Hints<Key>,
  key: Key,
  fallback: number,
  min: number,
  max: number,
): number {
  const value = hintOf(hints, key) ?? fallback;
  return checkInteger(
    key,
    typeof value === 'string' && /^[-+]?\d+$/.test(value.trim()) ? Number(value) : value,
    min,
    max,
  );
}
