import type { PixelImage } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { badArgument, decodeLatin1 } from '@aztec-code/core/internal';
import { withEndMarker } from '@aztec-code/files';
import { type Drawable, Grabber } from './canvas.js';
import type { Grabbed } from './grabbed.js';
import { endsInGrey } from './jpeg.js';

/** Anything that a browser can take pixels from. */
export type ImageSource = Blob | ImageData | SVGImageElement | Drawable;

/** A drawing has no pixels of its own, and may state a tiny size. */
const MIN_DRAWING_PIXELS = 1.5e6;
const HEAD_BYTES = 1024;
const OTHER_TICKET_FILE = /%PDF-|^PK|^.{4}ftyp(?:hei|mif)/s;

/** The name of an object's class. Unlike `instanceof`, it holds across frames. */
export function kindOf(source: unknown): string {
  return Object.prototype.toString.call(source).slice(8, -1);
}

function unreadable(cause: unknown): never {
  throw new IllegalArgumentException('the source is not an image that this browser can open', { cause });
}

async function load(src: string, crossOrigin: string | null = null): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { crossOrigin, src });
  await image.decode();
  return image;
}

/** Whether a picture has more to show than blocks of 2×2 pixels. */
function hasFineDetail({ data, width }: PixelImage): boolean {
  const pixels = new Uint32Array(data.buffer);
  for (let start = 0; start < pixels.length; start += 2 * width)
    for (let at = start; at < start + width; at += 2) if (pixels[at] !== pixels[at + width + 1]) return true;
  return false;
}

function grabDrawing(image: HTMLImageElement): Grabbed {
  const zoom = Math.sqrt(MIN_DRAWING_PIXELS / (image.naturalWidth * image.naturalHeight));
  return new Grabber().grab(image, Math.max(1, zoom));
}

/** With `srcset`, an element states its size in CSS pixels. A plain one with the same address states the file's. */
async function densityOf(image: HTMLImageElement): Promise<number> {
  if (!image.srcset && image.parentElement?.localName !== 'picture') return 1;
  const plain = await load(image.currentSrc, image.crossOrigin).catch(() => null);
  return plain ? plain.naturalWidth / image.naturalWidth : 1;
}

/** An address need not tell what it holds. A drawing is told by the detail that it gains at twice its size. */
async function grabImage(image: HTMLImageElement): Promise<Grabbed> {
  await image.decode().catch((error) => image.naturalWidth > 0 || unreadable(error));
  const density = await densityOf(image);
  const isSmall = image.naturalWidth * image.naturalHeight * density ** 2 < MIN_DRAWING_PIXELS;
  const isDrawing = isSmall && hasFineDetail(new Grabber().grab(image, 2 * density, false).image);
  return isDrawing ? grabDrawing(image) : new Grabber().grab(image, density);
}

/** Only an element draws an SVG, and only from an address that the page's policy allows. */
export async function loadSvg(blob: Blob): Promise<HTMLImageElement> {
  const url = URL.createObjectURL(blob.slice(0, blob.size, 'image/svg+xml'));
  try {
    return await load(url);
  } catch (error) {
    if ((error as Error).name !== 'EncodingError') throw error;
    const text = await blob.text();
    // Chromium styles its report of what does not parse, which a strict policy logs as a violation.
    if (!text.includes('<svg')) unreadable(error);
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    if (parsed.documentElement.localName !== 'svg' || parsed.querySelector('parsererror')) unreadable(error);
    const image = await load(`data:image/svg+xml,${encodeURIComponent(text)}`).catch(() => null);
    if (image) return image;
    throw new IllegalArgumentException(
      "an SVG can be drawn only if the page's Content-Security-Policy has img-src blob: or data:",
      { cause: error },
    );
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function grabBitmap(blob: Blob): Promise<Grabbed | null> {
  const bitmap = await createImageBitmap(blob).catch(() => null);
  try {
    return bitmap && new Grabber().grab(bitmap);
  } finally {
    bitmap?.close();
  }
}

async function grabBlob(blob: Blob): Promise<Grabbed> {
  const head = decodeLatin1(new Uint8Array(await blob.slice(0, HEAD_BYTES).arrayBuffer()));
  // Some programs leave out a JPEG's end marker. One browser then refuses the file, and another gives a blank picture.
  const mended = head.startsWith('\xff\xd8') && withEndMarker(new Uint8Array(await blob.arrayBuffer()));
  const grabbed = await grabBitmap(mended ? new Blob([mended as Uint8Array<ArrayBuffer>]) : blob);
  if (grabbed) return mended ? { ...grabbed, isCutOff: endsInGrey(grabbed.image) } : grabbed;
  if (OTHER_TICKET_FILE.test(head))
    throw new IllegalArgumentException(
      "the source is not an image that this browser can open; read a PDF, a wallet pass or HEIC with decodeFile from 'aztec-code/browser/files'",
    );
  return typeof Image === 'undefined' ? unreadable(undefined) : grabDrawing(await loadSvg(blob));
}

/** A copy of a source's pixels. */
export async function pixelsOf(source: ImageSource): Promise<Grabbed> {
  const kind = kindOf(source);
  if (kind === 'Blob' || kind === 'File') return grabBlob(source as Blob);
  if (kind === 'ImageData') {
    const { data, width, height } = source as ImageData;
    return { image: { data: data.slice(), width, height }, toSource: new DOMMatrix() };
  }
  if (kind === 'HTMLImageElement') return grabImage(source as HTMLImageElement);
  if (kind === 'SVGImageElement') {
    const element = source as SVGImageElement;
    return grabImage(await load(element.href.baseVal, element.getAttribute('crossorigin')).catch(unreadable));
  }
  if (/^(?:HTML(?:Canvas|Video)Element|OffscreenCanvas|ImageBitmap|VideoFrame)$/.test(kind))
    return new Grabber().grab(source as Drawable);
  throw badArgument(
    'source',
    'a Blob, an img, SVG image, canvas or video element, an ImageBitmap, a VideoFrame or an ImageData',
    source,
  );
}
