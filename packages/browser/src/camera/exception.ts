import { Exception } from '@aztec-code/core';

type Reason = 'insecure' | 'denied' | 'no-camera' | 'busy' | 'ended' | 'interrupted';

const MESSAGES: Record<Reason, string> = {
  insecure: 'the camera needs a secure page: serve it over HTTPS, or from localhost',
  denied: 'permission to use the camera was denied; allow it in the settings for this site',
  'no-camera': 'no camera was found',
  busy: 'the camera could not be started; another program may be using it',
  ended: 'the camera was disconnected or taken away',
  interrupted: 'the camera is muted and gives no picture; another program may be using it',
};

/** The camera cannot be opened, has gone, or gives no picture for now. */
export class CameraException extends Exception {
  override name = 'CameraException';

  constructor(
    readonly reason: Reason,
    cause?: unknown,
    message: string = MESSAGES[reason],
  ) {
    super(message, { cause });
  }
}
