import type { Drawing } from '@aztec-code/files';
import { dropCache, needSharp } from '../sharp.js';
import { sharpToImage } from './with-sharp.js';

/** librsvg resolves references only against the file's own folder, and is given none, so only `data:` addresses load. */
export async function openSvg(markup: Uint8Array, stylesheet?: string): Promise<Drawing> {
  const sharp = await needSharp('reading SVG');
  // Without `unlimited`, libxml2 refuses a picture of over 7 MB. It bounds what entities expand to either way.
  const picture = sharp(markup, { limitInputPixels: false, unlimited: true, svg: { stylesheet } });
  const { width, height } = await picture.metadata();
  return {
    width,
    height,
    render({ left, top, right, bottom, scale }) {
      const pixels = (units: number): number => Math.max(1, Math.round(units * scale));
      const [across, down] = [pixels(right - left), pixels(bottom - top)];
      const x = Math.min(Math.round(left * scale), pixels(width) - across);
      const y = Math.min(Math.round(top * scale), pixels(height) - down);
      const scaled = picture.clone().resize(pixels(width), pixels(height), { fit: 'fill' });
      return sharpToImage(scaled.extract({ left: x, top: y, width: across, height: down }));
    },
    close: () => dropCache(sharp),
  };
}
