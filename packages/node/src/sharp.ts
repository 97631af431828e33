import { need } from '@aztec-code/files';
import type sharp from 'sharp';

export type SharpFactory = typeof sharp;

let loading: Promise<SharpFactory> | undefined;

function load(): Promise<SharpFactory> {
  loading ??= import('sharp').then((module) => module.default);
  return loading;
}

/** sharp, or null where its native binary is missing. */
export function trySharp(): Promise<SharpFactory | null> {
  return load().catch(() => null);
}

export function needSharp(job: string): Promise<SharpFactory> {
  return need(job, 'sharp', load());
}

/**
 * libvips keeps its last 100 operations, and with them whatever their decoders hold, such as all the coefficients of a
 * progressive JPEG. This empties that cache. The limit is back before any other code runs, so a host's settings stay.
 */
export function dropCache(factory: SharpFactory): void {
  const { items } = factory.cache();
  factory.cache({ items: 0 });
  factory.cache({ items: items.max });
}
