/** Every text that `<aztec-scanner>` shows or speaks. */
export interface ScannerMessages {
  /** The name of the whole element, for screen readers. */
  label: string;
  /** While the camera opens. */
  starting: string;
  /** While no symbol is in view. */
  aim: string;
  /** While the element has the attribute `paused`. */
  paused: string;
  /** After a read. */
  read: string;
  /** The symbol has too few pixels. */
  'too-small': string;
  /** A part of the symbol is outside the picture. */
  'cut-off': string;
  /** A reflection hides a part of the symbol. */
  glare: string;
  /** The symbol is out of focus, or shaken. */
  blurred: string;
  /** The symbol cannot be read for another reason. */
  damaged: string;
  /** The page is not served over HTTPS. */
  insecure: string;
  /** Permission to use the camera was refused. */
  denied: string;
  /** The device has no camera. */
  'no-camera': string;
  /** The camera could not be started. */
  busy: string;
  /** The camera has gone while scanning. */
  ended: string;
  /** The camera gives no picture for now. */
  interrupted: string;
  /** Scanning failed for any other reason. */
  failed: string;
  /** The button under each of those failures. */
  retry: string;
  /** The name of the torch's button. */
  torch: string;
  /** The name of the zoom's slider. */
  zoom: string;
  /** The name of the button that changes the camera. */
  switchCamera: string;
}

export const ENGLISH: ScannerMessages = {
  label: 'Ticket scanner',
  starting: 'Starting the camera…',
  aim: 'Point the camera at the code',
  paused: 'Paused',
  read: 'Ticket read',
  'too-small': 'Move closer',
  'cut-off': 'Move back to show the whole code',
  glare: 'Tilt the ticket away from the light',
  blurred: 'Hold still, a little farther away',
  damaged: 'Flatten the ticket and uncover the code',
  insecure: 'The camera works only on a secure (HTTPS) page.',
  denied: 'Permission to use the camera was denied. Allow it in the settings for this site.',
  'no-camera': 'No camera was found.',
  busy: 'The camera is busy. Close any other app that is using it.',
  ended: 'The camera was disconnected.',
  interrupted: 'The camera gives no picture. Another app may be using it.',
  failed: 'The scanner could not run in this browser.',
  retry: 'Try again',
  torch: 'Torch',
  zoom: 'Zoom',
  switchCamera: 'Switch camera',
};
