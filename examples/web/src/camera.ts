import type { Scanned, Unread } from 'aztec-code';
import { scanCamera } from 'aztec-code/browser';
import { element, setStatus } from './page.js';
import { ADVICE, admit, outline } from './results.js';

const HOLD_IN_VIEW = 'Hold the symbol in view.';
/** A message stays this long, so that it can be read. */
const MESSAGE_MILLISECONDS = 1200;

/** Scans at the gate until the signal aborts. */
export async function runCamera(signal: AbortSignal, onError: (error: unknown) => void): Promise<void> {
  const [video, overlay] = [element<HTMLVideoElement>('video'), element<HTMLCanvasElement>('overlay')];
  const [status, torch] = [element('scan-status'), element('torch')];
  const context = overlay.getContext('2d') as CanvasRenderingContext2D;
  let shownUntil = 0;

  function onFrame(found: Scanned[], unread: Unread[]): void {
    // Setting the size also clears it.
    Object.assign(overlay, { width: video.videoWidth, height: video.videoHeight });
    outline(context, found, unread);
    const message = found.length > 0 ? 'Ticket read.' : unread.length > 0 ? ADVICE[unread[0].reason] : HOLD_IN_VIEW;
    if (message !== HOLD_IN_VIEW) shownUntil = performance.now() + MESSAGE_MILLISECONDS;
    else if (performance.now() < shownUntil) return;
    if (status.textContent !== message) setStatus(status, message);
  }

  setStatus(status, HOLD_IN_VIEW);
  const camera = await scanCamera(video, admit, { onFrame, onError, signal });
  torch.hidden = !camera.hasTorch;
  torch.ariaPressed = 'false';
  const toggleTorch = async (): Promise<void> => {
    const on = torch.ariaPressed !== 'true';
    await camera.setTorch(on);
    torch.ariaPressed = String(on);
  };
  torch.addEventListener('click', toggleTorch, { signal });
  signal.addEventListener('abort', () => {
    torch.hidden = true;
    context.reset();
  });
}
