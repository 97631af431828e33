import type { Scanned, Unread } from 'aztec-code';
import { CameraException, scanCamera } from 'aztec-code/browser';
import { offerControls } from './controls.js';
import { element } from './page.js';
import { ADVICE, admit, outline } from './results.js';

const HOLD_IN_VIEW = 'Hold the symbol in view.';
/** A message stays this long, so that it can be read. */
const MESSAGE_MILLISECONDS = 1200;

/** Scans on the whole screen until the signal aborts. `onEnd` gets an error, or none if the user is done. */
export async function runCamera(signal: AbortSignal, onEnd: (error?: unknown) => void): Promise<void> {
  const [video, overlay] = [element<HTMLVideoElement>('video'), element<HTMLCanvasElement>('overlay')];
  const [live, advice] = [element<HTMLDialogElement>('live'), element('advice')];
  const context = overlay.getContext('2d') as CanvasRenderingContext2D;
  let shownUntil = 0;

  function advise(message: string): void {
    if (message !== HOLD_IN_VIEW) shownUntil = performance.now() + MESSAGE_MILLISECONDS;
    else if (performance.now() < shownUntil) return;
    if (advice.textContent !== message) advice.textContent = message;
  }

  function onFrame(found: Scanned[], unread: Unread[]): void {
    // Setting the size also clears it.
    Object.assign(overlay, { width: video.videoWidth, height: video.videoHeight });
    outline(context, found, unread);
    advise(found.length > 0 ? 'Ticket read.' : unread.length > 0 ? ADVICE[unread[0].reason] : HOLD_IN_VIEW);
  }

  const onTrouble = (error: unknown): void => advise(`Sorry: ${(error as Error).message}.`);
  const onError = (error: unknown): void =>
    error instanceof CameraException && error.reason === 'interrupted' ? onTrouble(error) : onEnd(error);

  advice.textContent = 'Starting the camera…';
  element('last').hidden = true;
  element('close').addEventListener('click', () => onEnd(), { signal });
  live.addEventListener('cancel', () => onEnd(), { signal });
  signal.addEventListener('abort', () => {
    live.close();
    context.clearRect(0, 0, overlay.width, overlay.height);
  });
  live.showModal();
  const camera = await scanCamera(video, admit, { region: 'visible', onFrame, onError, signal });
  await offerControls(camera, signal, onTrouble);
}
