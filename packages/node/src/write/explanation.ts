import type { Explanation, EyeReport, PixelImage, Point } from '@aztec-code/aztec';
import { sharpToImage } from '../pictures/with-sharp.js';
import { needSharp } from '../sharp.js';
import { pictureToPDF } from './pdf.js';
import { type PhotoFormat, withJimp } from './photo-formats.js';

/** The picture is scaled to this longer side, so that a small one's mesh has room and a large one's lines show. */
const SIDE = 1600;
const COLOURS: Record<EyeReport['stage'], string> = { eye: '#ff9500', mesh: '#ff2d55', read: '#00c853' };
const DASHES: Record<EyeReport['kind'], string> = { rings: 'none', hidden: '14 8', blurred: '4 6' };
const REPAIRED_COLOUR = '#2979ff';
const PLACE_COLOUR = '#aa00ff';
const REGION_COLOUR = '#00b8d4';
/** The side of one tap in the drawing of a blur. */
const TAP = 24;

function drawEye({ stage, kind, outline, mesh, repaired, moduleSize }: EyeReport, zoom: number): string {
  const path = (points: Point[]): string =>
    points.map(({ x, y }) => `${(x * zoom).toFixed(1)},${(y * zoom).toFixed(1)}`).join(' ');
  const radius = Math.max(2, 0.4 * moduleSize * zoom);
  return [
    `<g fill="none" stroke="${COLOURS[stage]}"><polygon points="${path(outline)}" stroke-width="4" stroke-dasharray="${DASHES[kind]}"/>`,
    ...mesh.map((line) => `<polyline points="${path(line)}" stroke-width="1.2"/>`),
    '</g>',
    ...repaired.map(
      ({ x, y }) => `<circle cx="${x * zoom}" cy="${y * zoom}" r="${radius}" fill="${REPAIRED_COLOUR}"/>`,
    ),
  ].join('');
}

/** A fitted blur, as light on black, in the `place`-th slot along the top. */
function drawBlur(blur: number[][], place: number): string {
  const most = Math.max(...blur.flat());
  const tap = (share: number, u: number, v: number): string => {
    const level = Math.round((255 * share) / most);
    return `<rect x="${(6 * place + u) * TAP}" y="${v * TAP}" width="${TAP}" height="${TAP}" fill="rgb(${level},${level},0)"/>`;
  };
  return blur.flatMap((row, v) => row.map((share, u) => tap(share, u, v))).join('');
}

/** A likelier region has a thicker line. */
function drawRegion({ x, y, width, height, score }: Explanation['regions'][number], zoom: number): string {
  const line = Math.max(1.5, Math.min(6, 2 + score / 2));
  return `<rect x="${x * zoom}" y="${y * zoom}" width="${width * zoom}" height="${height * zoom}" fill="none" stroke="${REGION_COLOUR}" stroke-width="${line}"/>`;
}

function overlay({ regions, places, eyes }: Explanation, zoom: number): string {
  return [
    ...regions.map((region) => drawRegion(region, zoom)),
    ...places.map(
      ({ x, y, moduleSize }) =>
        `<circle cx="${x * zoom}" cy="${y * zoom}" r="${Math.max(5, moduleSize * zoom)}" fill="none" stroke="${PLACE_COLOUR}" stroke-width="3"/>`,
    ),
    ...eyes.map((eye) => drawEye(eye, zoom)),
    ...eyes.flatMap(({ blur }) => (blur ? [blur] : [])).map(drawBlur),
  ].join('');
}

/** A picture with what the reader saw in it drawn on top. */
export async function drawExplanation(
  { data, width, height }: PixelImage,
  explanation: Explanation,
  format: PhotoFormat | 'png' | 'svg' | 'pdf',
): Promise<Uint8Array> {
  const sharp = await needSharp('drawing what the reader saw');
  const zoom = SIDE / Math.max(width, height);
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
  const svg = (content: string): Buffer =>
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}">${content}${overlay(explanation, zoom)}</svg>\n`,
    );
  const ground = await sharp(data, {
    raw: { width, height, channels: (data.length / (width * height)) as 1 | 4 },
    limitInputPixels: false,
  })
    .flatten({ background: '#ccc' })
    .resize(across, down, { fit: 'fill', kernel: zoom > 1 ? 'nearest' : 'lanczos3' })
    .toColourspace('srgb')
    .png()
    .toBuffer();
  if (format === 'svg')
    return svg(`<image width="${across}" height="${down}" href="data:image/png;base64,${ground.toString('base64')}"/>`);
  const picture = sharp(ground).composite([{ input: svg('') }]);
  if (format === 'pdf') return pictureToPDF(await picture.png().toBuffer());
  return format === 'bmp' ? withJimp(await sharpToImage(picture), format) : picture.toFormat(format).toBuffer();
}
