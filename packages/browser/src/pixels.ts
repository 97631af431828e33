import type { PixelImage } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';

export type ImageSource =
  | Blob
  | ImageData
  | HTMLImageElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | HTMLVideoElement
  | ImageBitmap
  | VideoFrame;

type Drawable = Exclude<ImageSource, Blob | ImageData>;
type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Pixels, and how many of them stand for one of the source's. */
export interface Grabbed {
  image: PixelImage;
  zoom: number;
}

/** Safari allows no larger canvas, so a larger picture is shrunk to this where its own size fails. */
const SAFE_PIXELS = 16e6;
/** A drawing has no pixels of its own, and may state a tiny size. */
const MIN_DRAWING_PIXELS = 1.5e6;

/** The name of an object's class. Unlike `instanceof`, it holds across frames. */
function kindOf(source: unknown): string {
  return Object.prototype.toString.call(source).slice(8, -1);
}

function sizeOf(source: Drawable): [number, number] {
  if ('videoWidth' in source) return [source.videoWidth, source.videoHeight];
  if ('naturalWidth' in source) return [source.naturalWidth, source.naturalHeight];
  return 'displayWidth' in source ? [source.displayWidth, source.displayHeight] : [source.width, source.height];
}

/** Copies pixels through a canvas, which it keeps for as long as their size stays. */
export class Grabber {
  private context: Context | null = null;

  grab(source: Drawable, wantedZoom = 1): Grabbed {
    const [width, height] = sizeOf(source);
    if (!(width * height > 0))
      throw new IllegalArgumentException('the source has no pixels yet; wait until it has loaded');
    for (const zoom of [wantedZoom, Math.sqrt(SAFE_PIXELS / (width * height))]) {
      const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
      const context = this.contextOf(across, down);
      if (!context) continue;
      context.clearRect(0, 0, across, down);
      context.drawImage(source, 0, 0, across, down);
      return { image: { data: context.getImageData(0, 0, across, down).data, width: across, height: down }, zoom };
    }
    throw new IllegalArgumentException(`this browser has no canvas for ${width}×${height} pixels`);
  }

  private contextOf(width: number, height: number): Context | null {
    if (this.context?.canvas.width === width && this.context.canvas.height === height) return this.context;
    const canvas =
      typeof OffscreenCanvas === 'undefined'
        ? Object.assign(document.createElement('canvas'), { width, height })
        : new OffscreenCanvas(width, height);
    const context = canvas.getContext('2d', { willReadFrequently: true }) as Context | null;
    // A canvas that is too large takes no paint, and says nothing.
    context?.fillRect(0, 0, 1, 1);
    this.context = context?.getImageData(0, 0, 1, 1).data[3] ? context : null;
    return this.context;
  }
}

function grabDrawing(image: HTMLImageElement): Grabbed {
  return new Grabber().grab(
    image,
    Math.max(1, Math.sqrt(MIN_DRAWING_PIXELS / (image.naturalWidth * image.naturalHeight))),
  );
}

function unreadable(cause: unknown): never {
  throw new IllegalArgumentException('the source is not an image that this browser can open', { cause });
}

async function grabBlob(blob: Blob): Promise<Grabbed> {
  const bitmap = await createImageBitmap(blob).catch(() => null);
  if (bitmap) {
    try {
      return new Grabber().grab(bitmap);
    } finally {
      bitmap.close();
    }
  }
  // Only an element draws an SVG, and only by its type.
  const url = URL.createObjectURL(blob.slice(0, blob.size, 'image/svg+xml'));
  try {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    return grabDrawing(image);
  } catch (error) {
    return unreadable(error);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A copy of a source's pixels. */
export async function pixelsOf(source: ImageSource): Promise<Grabbed> {
  const kind = kindOf(source);
  if (kind === 'Blob' || kind === 'File') return grabBlob(source as Blob);
  if (kind === 'ImageData') {
    const { data, width, height } = source as ImageData;
    return { image: { data: data.slice(), width, height }, zoom: 1 };
  }
  if (kind === 'HTMLImageElement') {
    const image = source as HTMLImageElement;
    await image.decode().catch((error) => image.naturalWidth > 0 || unreadable(error));
    if (/^data:image\/svg|\.svg(?:$|[?#])/i.test(image.currentSrc)) return grabDrawing(image);
  }
  if (/^(?:HTML(?:Image|Canvas|Video)Element|OffscreenCanvas|ImageBitmap|VideoFrame)$/.test(kind))
    return new Grabber().grab(source as Drawable);
  throw badArgument(
    'source',
    'a Blob, an img, canvas or video element, an ImageBitmap, a VideoFrame or an ImageData',
    source,
  );
}
