import { element, setStatus } from './page.js';
import { listResults, outline } from './results.js';
import { scan } from './scan.js';
import type { Found } from './scan-worker.js';

/** Safari allows no larger canvas. */
const MAX_PIXELS = 16e6;
/** A drawing has no pixels of its own, and may state a tiny size. */
const MIN_SVG_PIXELS = 1e6;

const picture = element<HTMLCanvasElement>('picture');
const video = element<HTMLVideoElement>('video');
const status = element('scan-status');
const context = picture.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;

/** Each new scan takes the next turn, and one whose turn has passed drops its result. */
let turn = 0;

function show(shown: HTMLElement): void {
  for (const view of [element('hint'), video, picture]) view.hidden = view !== shown;
}

function stopCamera(): void {
  for (const track of (video.srcObject as MediaStream | null)?.getTracks() ?? []) track.stop();
  video.srcObject = null;
  element('camera').textContent = 'Use the camera';
}

function begin(message: string): () => boolean {
  const mine = ++turn;
  stopCamera();
  show(element('hint'));
  listResults([]);
  setStatus(status, message);
  return () => mine === turn;
}

function draw(source: CanvasImageSource, width: number, height: number, leastPixels = 0): void {
  const zoom = Math.sqrt(Math.min(MAX_PIXELS, Math.max(leastPixels, width * height)) / (width * height));
  picture.width = Math.round(width * zoom);
  picture.height = Math.round(height * zoom);
  context.drawImage(source, 0, 0, picture.width, picture.height);
}

function finish(found: Found[]): void {
  stopCamera();
  show(picture);
  outline(context, found);
  listResults(found);
  const message =
    found.length === 0 ? 'No Aztec symbol found.' : `Found ${found.length} symbol${found.length === 1 ? '' : 's'}.`;
  setStatus(status, message, found.length === 0);
}

async function scanFile(file: File): Promise<void> {
  const isCurrent = begin('Scanning…');
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    if (!isCurrent()) return;
    draw(image, image.naturalWidth, image.naturalHeight, file.type.includes('svg') ? MIN_SVG_PIXELS : 0);
    show(picture);
    const found = await scan(context, false);
    if (isCurrent()) finish(found);
  } catch {
    if (isCurrent()) setStatus(status, `${file.name} is not an image that this browser can open.`, true);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

async function toggleCamera(): Promise<void> {
  const wasOn = video.srcObject !== null;
  const isCurrent = begin(wasOn ? '' : 'Hold the symbol in view.');
  if (wasOn) return;
  try {
    if (!navigator.mediaDevices) throw new Error('it needs HTTPS or localhost');
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { facingMode: 'environment', width: { ideal: 1280 } },
    });
    if (!isCurrent()) {
      for (const track of stream.getTracks()) track.stop();
      return;
    }
    video.srcObject = stream;
    element('camera').textContent = 'Stop the camera';
    show(video);
    await video.play();
    while (isCurrent()) {
      draw(video, video.videoWidth, video.videoHeight);
      const found = await scan(context, true);
      if (found.length > 0 && isCurrent()) return finish(found);
      await new Promise(requestAnimationFrame);
    }
  } catch (error) {
    if (!isCurrent()) return;
    begin('');
    setStatus(status, `The camera is not available: ${(error as Error).message}`, true);
  }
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
  element('camera').addEventListener('click', toggleCamera);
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
