const RETRY_MILLISECONDS = 2;

/** Blocks for a moment, for a pipe in non-blocking mode that is not ready yet. */
export function waitForPipe(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
}
