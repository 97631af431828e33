import type { DecodeFileOptions } from '@aztec-code/files';
import type { RawPath } from './paths/source.js';

/** What a pool gives one of its threads. */
export interface Task {
  /** A URL cannot pass between threads, so it goes as its text. */
  input: string | RawPath | Uint8Array | { href: string };
  options: DecodeFileOptions;
  /** Memory that both threads see, if the task has a signal. It has a number at each of the places below. */
  shared?: Int32Array;
}

/** The pool sets this to 1 when the signal aborts. */
export const IS_ABORTED = 0;
/** The thread adds to this whenever its event loop turns, which shows that it will notice an abort by itself. */
export const HEARTBEATS = 1;
export const HEARTBEAT_MILLISECONDS = 10;
