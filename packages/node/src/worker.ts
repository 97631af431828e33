// A thread of a DecodePool.
import { type Outcome, toOutcome } from '@aztec-code/files';
import { scanFile } from './decode-file.js';
import { HEARTBEAT_MILLISECONDS, HEARTBEATS, IS_ABORTED, type Task } from './task.js';

export async function runTask({ input, options, shared }: Task): Promise<Outcome> {
  const source = typeof input === 'object' && 'href' in input ? new URL(input.href) : input;
  if (!shared) return toOutcome(scanFile(source, options));
  const aborter = new AbortController();
  const beat = (): void => {
    Atomics.add(shared, HEARTBEATS, 1);
    if (Atomics.load(shared, IS_ABORTED)) aborter.abort();
  };
  beat();
  const timer = setInterval(beat, HEARTBEAT_MILLISECONDS);
  return toOutcome(scanFile(source, { ...options, signal: aborter.signal })).finally(() => clearInterval(timer));
}
