import type { Scanned, ScannerOptions, Unread } from '@aztec-code/aztec';
import { Engine } from './engine.js';
import { Grabber } from './pixels.js';

/** Settles when `start` calls back, or when the signal aborts. `start` returns how to cancel it. */
function until(signal: AbortSignal, start: (done: () => void) => () => void): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      cancel();
      signal.removeEventListener('abort', done);
      resolve();
    };
    const cancel = start(done);
    signal.addEventListener('abort', done);
  });
}

function whenVisibilityChanges(done: () => void): () => void {
  document.addEventListener('visibilitychange', done);
  return () => document.removeEventListener('visibilitychange', done);
}

function whenFrameIsNew(video: HTMLVideoElement, done: () => void): () => void {
  if (video.requestVideoFrameCallback) {
    const handle = video.requestVideoFrameCallback(done);
    return () => video.cancelVideoFrameCallback(handle);
  }
  const { currentTime } = video;
  const look = (): void => {
    if (video.currentTime === currentTime) handle = requestAnimationFrame(look);
    else done();
  };
  let handle = requestAnimationFrame(look);
  return () => cancelAnimationFrame(handle);
}

/**
 * Scans a video's frames until the signal aborts. None is taken twice, those that come while one is being scanned are
 * passed over, and a hidden tab rests.
 */
export async function watchVideo(
  video: HTMLVideoElement,
  options: ScannerOptions,
  signal: AbortSignal,
  onFrame: (found: Scanned[], unread: Unread[]) => void,
): Promise<void> {
  const [engine, grabber] = [new Engine(), new Grabber()];
  try {
    while (!signal.aborted) {
      await until(signal, (done) => (document.hidden ? whenVisibilityChanges(done) : whenFrameIsNew(video, done)));
      if (signal.aborted || document.hidden || video.videoWidth === 0) continue;
      const { symbols, unread } = await engine.run({ kind: 'frame', image: grabber.grab(video).image, options });
      if (!signal.aborted) onFrame(symbols as Scanned[], unread);
    }
  } finally {
    engine.close();
  }
}
