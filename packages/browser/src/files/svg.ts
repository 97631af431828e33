import type { RgbaImage } from '@aztec-code/aztec';
import type { Detail, Size } from '@aztec-code/files';
import { loadSvg } from '../pixels/still.js';
import type { SvgRequest, ToWorker } from './messages.js';

const SVG = 'http://www.w3.org/2000/svg';
/** The side of a drawing that states no size at all. */
const DEFAULT_SIDE = 1000;

/** The markup with a size of its own, without which browsers give it 300×150 pixels, and with the stylesheet in it. */
function prepared(markup: Uint8Array, stylesheet: string | undefined): Blob {
  const parsed = new DOMParser().parseFromString(new TextDecoder().decode(markup), 'image/svg+xml');
  if (parsed.querySelector('parsererror')) throw new SyntaxError('the SVG file is cut off or damaged');
  const root = parsed.documentElement;
  const [, , width, height] =
    root
      .getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? [];
  for (const [name, length] of Object.entries({ width, height }))
    if (length && !/^[^%]+$/.test(root.getAttribute(name) ?? '')) root.setAttribute(name, length);
  // As text, it is no style of the page's, so the page's policy has nothing to say about it.
  const text = new XMLSerializer().serializeToString(parsed);
  return new Blob([text.replace(/<\/[\w:]*svg>\s*$/, `<style xmlns="${SVG}">${stylesheet ?? ''}</style>$&`)]);
}

/** Draws SVG for the worker. In an `img`, a drawing runs no script and loads nothing but `data:` addresses. */
export class SvgPainter {
  private image: HTMLImageElement | undefined;

  async answer(request: SvgRequest): Promise<ToWorker> {
    try {
      return {
        svgAnswer:
          'detail' in request ? this.render(request.detail) : await this.open(request.markup, request.stylesheet),
      };
    } catch (error) {
      return { svgFailure: { message: (error as Error).message, isDamaged: error instanceof SyntaxError } };
    }
  }

  private async open(markup: Uint8Array, stylesheet: string | undefined): Promise<Size> {
    this.image = await loadSvg(prepared(markup, stylesheet));
    return { width: this.image.naturalWidth || DEFAULT_SIDE, height: this.image.naturalHeight || DEFAULT_SIDE };
  }

  private render({ left, top, right, bottom, scale }: Detail): RgbaImage {
    const image = this.image as HTMLImageElement;
    const [width, height] = [right - left, bottom - top].map((units) => Math.max(1, Math.round(units * scale)));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
    context.drawImage(image, 0, 0, image.naturalWidth || DEFAULT_SIDE, image.naturalHeight || DEFAULT_SIDE);
    return { data: context.getImageData(0, 0, width, height).data, width, height };
  }
}
