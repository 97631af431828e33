import { Exception } from '@aztec-code/core';

/**
 * Why there is no picture.
 *
 * - `'insecure'`: the page is not served over HTTPS.
 * - `'denied'`: the user or the browser refused.
 * - `'no-camera'`: there is none, or none with the `deviceId`.
 * - `'busy'`: it could not be started.
 * - `'ended'`: it was unplugged, or the element was given another source.
 * - `'interrupted'`: it gives no picture for now. The scan goes on when it does again.
 */
export type CameraFailure = 'insecure' | 'denied' | 'no-camera' | 'busy' | 'ended' | 'interrupted';

const MESSAGES: Record<CameraFailure, string> = {
  insecure: 'the camera needs a secure page: serve it over HTTPS, or from localhost',
  denied: 'permission to use the camera was denied; allow it in the settings for this site',
  'no-camera': 'no camera was found',
  busy: 'the camera could not be started; another program may be using it',
  ended: 'the camera was disconnected or taken away',
  interrupted: 'the camera is muted and gives no picture; another program may be using it',
};

/** The camera cannot be opened, has gone, or gives no picture for now. */
export class CameraException extends Exception {
  /** The name of this class. */
  override name = 'CameraException';

  constructor(
    /** The cause as a word that a program can test. */
    readonly reason: CameraFailure,
    cause?: unknown,
    message: string = MESSAGES[reason],
  ) {
    super(message, { cause });
  }
}
