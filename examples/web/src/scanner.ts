import type { Decoded, Unread } from 'aztec-code';
import { decodeImage } from 'aztec-code/browser';
import { runCamera } from './camera.js';
import { element, setStatus } from './page.js';
import { ADVICE, listResults, outline } from './results.js';

/** A picture is shown with this longer side. */
const SHOWN_SIDE = 1200;

const status = element('scan-status');
/** Each new scan ends the one before. */
let current = new AbortController();

function show(id: string): void {
  for (const view of ['hint', 'picture']) element(view).hidden = view !== id;
}

function begin(message: string): AbortSignal {
  current.abort();
  current = new AbortController();
  show('hint');
  listResults([]);
  setStatus(status, message);
  return current.signal;
}

function showStill(image: HTMLImageElement, found: Decoded[], unread: Unread[]): void {
  const picture = element<HTMLCanvasElement>('picture');
  const zoom = SHOWN_SIDE / Math.max(image.naturalWidth, image.naturalHeight);
  Object.assign(picture, { width: image.naturalWidth * zoom, height: image.naturalHeight * zoom });
  const context = picture.getContext('2d') as CanvasRenderingContext2D;
  context.scale(zoom, zoom);
  context.drawImage(image, 0, 0);
  outline(context, found, unread);
  show('picture');
  listResults(found);
  const count = `Found ${found.length} symbol${found.length === 1 ? '' : 's'}.`;
  const messages = [
    ...(found.length > 0 ? [count] : []),
    ...unread.map(({ reason }) => `A symbol could not be read. ${ADVICE[reason]}`),
  ];
  setStatus(status, messages.join(' ') || 'No Aztec symbol found.', found.length === 0 || unread.length > 0);
}

async function scanFile(file: File): Promise<void> {
  const signal = begin('Scanning…');
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    const unread: Unread[] = [];
    const [found] = await Promise.all([decodeImage(file, { onUnread: (seen) => unread.push(seen) }), image.decode()]);
    if (!signal.aborted) showStill(image, found, unread);
  } catch {
    if (!signal.aborted) setStatus(status, `${file.name} is not an image that this browser can open.`, true);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function startCamera(): void {
  const signal = begin('');
  const onEnd = (error?: unknown): void => {
    if (signal.aborted) return;
    begin('');
    if (error) setStatus(status, `Cannot scan: ${(error as Error).message}.`, true);
  };
  runCamera(signal, onEnd).catch(onEnd);
}

export function startScanner(): void {
  const input = element<HTMLInputElement>('file');
  const take = (files: FileList | null | undefined, event: Event): void => {
    if (!files?.[0]) return;
    event.preventDefault();
    void scanFile(files[0]);
  };
  const highlight = (on: boolean): boolean => element('drop').classList.toggle('dragging', on);
  element('pick').addEventListener('click', () => input.click());
  element('camera').addEventListener('click', startCamera);
  input.addEventListener('change', (event) => {
    take(input.files, event);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
  });
  document.addEventListener('paste', (event) => take(event.clipboardData?.files, event));
  document.addEventListener('dragover', (event) => {
    if (highlight(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    highlight(false);
    take(event.dataTransfer?.files, event);
  });
}
