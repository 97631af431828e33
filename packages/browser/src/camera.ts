import { Exception } from '@aztec-code/core';

type Reason = 'insecure' | 'denied' | 'no-camera' | 'busy' | 'ended';

const MESSAGES: Record<Reason, string> = {
  insecure: 'the camera needs a secure page: serve it over HTTPS, or from localhost',
  denied: 'permission to use the camera was denied; allow it in the settings for this site',
  'no-camera': 'no camera was found',
  busy: 'the camera could not be started; another program may be using it',
  ended: 'the camera was disconnected or taken away',
};

/** The camera cannot be opened, or has gone. */
export class CameraException extends Exception {
  override name = 'CameraException';

  constructor(
    readonly reason: Reason,
    cause?: unknown,
  ) {
    super(MESSAGES[reason], { cause });
  }
}

/** The names that getUserMedia fails with, by the Media Capture standard. */
const REASONS: Record<string, Reason> = {
  NotAllowedError: 'denied',
  SecurityError: 'denied',
  NotFoundError: 'no-camera',
  OverconstrainedError: 'no-camera',
};

/** Properties of the Image Capture standard, which TypeScript's types lack. */
interface Extras {
  torch?: boolean;
}

export function extrasOf(track: MediaStreamTrack): Extras {
  return (track.getCapabilities?.() ?? {}) as Extras;
}

/** The rear camera, or the one named, with the pixels that a rail ticket needs at arm's length. */
export function constraintsFor(deviceId?: string | null): MediaStreamConstraints {
  const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: { ideal: 'environment' } };
  const focus = { focusMode: 'continuous' } as MediaTrackConstraintSet;
  return { audio: false, video: { ...which, width: { ideal: 1920 }, height: { ideal: 1080 }, advanced: [focus] } };
}

export async function openCamera(constraints: MediaStreamConstraints): Promise<MediaStream> {
  if (!globalThis.navigator?.mediaDevices?.getUserMedia)
    throw new CameraException(globalThis.isSecureContext === false ? 'insecure' : 'no-camera');
  try {
    return await navigator.mediaDevices.getUserMedia(constraints);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    throw new CameraException(REASONS[(error as Error).name] ?? 'busy', error);
  }
}

/** Each call replaces all of a track's constraints, so the earlier ones are given again. */
export function setTorch(track: MediaStreamTrack, torch: boolean): Promise<void> {
  const { advanced = [], ...rest } = track.getConstraints();
  return track.applyConstraints({
    ...rest,
    advanced: [{ torch } as MediaTrackConstraintSet, ...advanced.filter((set) => !('torch' in set))],
  });
}

/** Plays a stream in an element. iOS does so only inline and muted. */
export function show(video: HTMLVideoElement, stream: MediaStream): Promise<void> {
  return Object.assign(video, { srcObject: stream, muted: true, playsInline: true }).play();
}

export function release(video: HTMLVideoElement, stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
  if (video.srcObject === stream) video.srcObject = null;
}
