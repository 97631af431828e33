import { type Scanned, Scanner, type ScannerOptions, type Unread } from '@aztec-code/aztec';
import { UnsupportedOperationException } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { CameraException, constraintsFor, extrasOf, openCamera, release, setTorch, show } from './camera.js';
import { watchVideo } from './watch-video.js';

export interface CameraOptions extends ScannerOptions {
  /** The camera to open. By default, the rear one. */
  deviceId?: string;
  /** Called for each frame that was scanned, with all that was read in it, and what was seen but not read. */
  onFrame?: (found: Scanned[], unread: Unread[]) => void;
  /** Called if scanning ends by itself, as when the camera is unplugged. By default the error goes to the console. */
  onError?: (error: unknown) => void;
  /** Stops the scan, even while the camera is still opening. */
  signal?: AbortSignal;
}

export interface Camera {
  /** Ends the scan, and releases the camera. */
  stop(): void;
  setTorch(on: boolean): Promise<void>;
  hasTorch: boolean;
}

/** A fault in the caller's code is reported as any other uncaught error is, and the gate goes on scanning. */
function guarded(call: () => void): void {
  try {
    call();
  } catch (error) {
    reportError(error);
  }
}

/** Opens the camera into a video element, and calls `onRead` once for each ticket shown to it. */
export async function scanCamera(
  video: HTMLVideoElement,
  onRead: (found: Scanned) => void,
  options: CameraOptions = {},
): Promise<Camera> {
  if (typeof video?.play !== 'function') throw badArgument('video', 'a video element', video);
  if (typeof onRead !== 'function') throw badArgument('onRead', 'a function', onRead);
  // Bad options are refused before anyone is asked for permission.
  new Scanner(options);
  const { deviceId, onFrame, onError = (error) => reportError(error), signal, charset, forgetAfter } = options;
  signal?.throwIfAborted();
  const stream = await openCamera(constraintsFor(deviceId));
  const [track] = stream.getVideoTracks();
  const running = new AbortController();
  const stop = (): void => {
    running.abort();
    release(video, stream);
    signal?.removeEventListener('abort', stop);
  };
  const fail = (error: unknown): void => {
    stop();
    onError(error);
  };
  try {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', stop);
    await show(video, stream);
  } catch (error) {
    stop();
    throw signal?.aborted ? signal.reason : error;
  }

  track.addEventListener('ended', () => fail(new CameraException('ended')), { signal: running.signal });
  watchVideo(video, { charset, forgetAfter }, running.signal, (found, unread) => {
    guarded(() => onFrame?.(found, unread));
    for (const ticket of found) if (!ticket.repeat && !running.signal.aborted) guarded(() => onRead(ticket));
  }).catch(fail);
  const hasTorch = Boolean(extrasOf(track).torch);
  const noTorch = (on: boolean): Promise<void> =>
    on ? Promise.reject(new UnsupportedOperationException('this camera has no torch')) : Promise.resolve();
  return { stop, hasTorch, setTorch: (on) => (hasTorch ? setTorch(track, on) : noTorch(on)) };
}
