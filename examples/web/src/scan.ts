import type { Found, ScanRequest } from './scan-worker.js';

const worker = new Worker('scan-worker.js', { type: 'module' });
const waiting = new Map<number, { resolve: (found: Found[]) => void; reject: (error: Error) => void }>();
let nextId = 1;

worker.addEventListener('message', ({ data: { id, found } }: MessageEvent<{ id: number; found: Found[] }>) => {
  waiting.get(id)?.resolve(found);
  waiting.delete(id);
});
worker.addEventListener('error', () => {
  for (const { reject } of waiting.values()) reject(new Error('the scanner stopped'));
  waiting.clear();
});

/** The symbols on a canvas, found in a worker so that the page stays responsive. */
export function scan(context: CanvasRenderingContext2D, live: boolean): Promise<Found[]> {
  const request: ScanRequest = {
    id: nextId++,
    image: context.getImageData(0, 0, context.canvas.width, context.canvas.height),
    live,
  };
  return new Promise((resolve, reject) => {
    waiting.set(request.id, { resolve, reject });
    worker.postMessage(request, [request.image.data.buffer]);
  });
}
