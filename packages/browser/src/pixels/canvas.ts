import { IllegalArgumentException, UnsupportedOperationException } from '@aztec-code/core';
import type { Grabbed } from './grabbed.js';

export type Drawable =
  HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement | ImageBitmap | VideoFrame;
type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Safari allows no larger canvas, so a larger picture is shrunk to this where its own size fails. */
const SAFE_PIXELS = 16e6;
/** Some browsers add noise of a level or two, which does no harm. */
const MAX_NOISE = 8;

export function sizeOf(source: Drawable): [number, number] {
  if ('videoWidth' in source) return [source.videoWidth, source.videoHeight];
  if ('naturalWidth' in source) return [source.naturalWidth, source.naturalHeight];
  return 'displayWidth' in source ? [source.displayWidth, source.displayHeight] : [source.width, source.height];
}

/** Null if it does not give back what is painted. A canvas that is too large takes no paint, and says nothing. */
function workingContext(width: number, height: number): Context | null {
  const canvas =
    typeof OffscreenCanvas === 'undefined'
      ? Object.assign(document.createElement('canvas'), { width, height })
      : new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as Context | null;
  context?.fillRect(0, 0, 4, 4);
  const black = context?.getImageData(0, 0, Math.min(4, width), Math.min(4, height)).data;
  return black?.every((level, i) => Math.abs(level - (i % 4 < 3 ? 0 : 255)) < MAX_NOISE) ? context : null;
}

export function canReadCanvas(): boolean {
  return workingContext(4, 4) !== null;
}

export function checkCanvas(): void {
  if (canReadCanvas()) return;
  throw new UnsupportedOperationException(
    "this browser hides a canvas's pixels from the page, as Firefox does with resistFingerprinting; allow this site to read canvas data",
  );
}

/** Copies pixels through a canvas, which it keeps for as long as their size stays. */
export class Grabber {
  private context: Context | null = null;

  /** @param smooth Whether pixels are blended when they are scaled. */
  grab(source: Drawable, wantedZoom = 1, smooth = true): Grabbed {
    const [width, height] = sizeOf(source);
    if (!(width * height > 0))
      throw new IllegalArgumentException('the source has no pixels yet; wait until it has loaded');
    for (const zoom of [wantedZoom, Math.sqrt(SAFE_PIXELS / (width * height))]) {
      const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
      if (this.context?.canvas.width !== across || this.context.canvas.height !== down)
        this.context = workingContext(across, down);
      const { context } = this;
      if (!context) continue;
      context.imageSmoothingEnabled = smooth;
      context.clearRect(0, 0, across, down);
      context.drawImage(source, 0, 0, across, down);
      const image = { data: context.getImageData(0, 0, across, down).data, width: across, height: down };
      return { image, toSource: new DOMMatrix().scale(width / across, height / down) };
    }
    checkCanvas();
    throw new IllegalArgumentException(`this browser has no canvas for ${width}×${height} pixels`);
  }
}
