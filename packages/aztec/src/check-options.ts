import { badArgument } from '@aztec-code/core/internal';

export function checkOptions<T>(options: T, name = 'options'): T {
  if (typeof options === 'object' && options !== null) return options;
  throw badArgument(name, 'an object', options);
}

export function checkBoolean(name: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value === 'boolean') return value;
  throw badArgument(name, 'true or false', value);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw badArgument(name, choices.map((choice) => `"${choice}"`).join(' or '), value);
}

/** Whether `value` is an array of unsigned bytes. Unlike `instanceof`, this holds across frames and sandboxes. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag]?.startsWith('Uint8');
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return /ArrayBuffer]$/.test(Object.prototype.toString.call(value));
}
