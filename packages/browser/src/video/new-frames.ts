/** An element that is not drawn announces no frames, so its clock is looked at this often. */
const POLL_MILLISECONDS = 100;

/** Settles after so long, when the signal aborts, or when `start` calls back. `start` returns how to cancel it. */
function until(signal: AbortSignal, milliseconds: number, start?: (done: () => void) => () => void): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (wasCalled: boolean): void => {
      cancel?.();
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
      resolve(wasCalled);
    };
    const giveUp = (): void => finish(false);
    const cancel = start?.(() => finish(true));
    const timer = setTimeout(giveUp, milliseconds);
    signal.addEventListener('abort', giveUp);
  });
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
 * Yields when a video has a new frame, at least `interval` milliseconds apart, until the signal aborts or `isOver`.
 * Those that come while one is being scanned are passed over, and a hidden tab rests.
 */
export async function* newFrames(
  video: HTMLVideoElement,
  signal: AbortSignal,
  interval = 0,
  isOver: () => boolean = () => false,
): AsyncGenerator<void> {
  let seen: number | undefined;
  while (!signal.aborted) {
    const isAnnounced = await until(signal, POLL_MILLISECONDS, (done) => whenFrameIsNew(video, done));
    const isNew = (isAnnounced || video.currentTime !== seen) && video.readyState >= video.HAVE_CURRENT_DATA;
    const due = performance.now() + interval;
    if (isNew && video.videoWidth > 0 && !signal.aborted && !document.hidden) {
      seen = video.currentTime;
      yield;
      if (due > performance.now() && !signal.aborted) await until(signal, due - performance.now());
    }
    if (isOver()) return;
  }
}
