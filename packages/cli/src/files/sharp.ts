import type sharp from 'sharp';
import { FileException } from '../errors.js';

export type SharpFactory = typeof sharp;

let loading: Promise<SharpFactory | null> | undefined;

/** sharp, or null where its native binary is missing. */
export function trySharp(): Promise<SharpFactory | null> {
  loading ??= import('sharp').then(
    (module) => module.default,
    () => null,
  );
  return loading;
}

export async function needSharp(job: string): Promise<SharpFactory> {
  const found = await trySharp();
  if (found) return found;
  throw new FileException(
    `${job} needs the package sharp, whose binary is missing; reinstall with optional dependencies`,
  );
}
