import { type Explanation, type EyeReport, explain, type Point, type RgbaImage } from '@aztec-code/aztec';
import { type DecodedInFile, type DecodeFileOptions, scanFile } from '../files/decode-file.js';
import { nameOf, type Source } from '../files/read-file.js';
import { needSharp } from '../files/sharp.js';
import { writeOutputFile } from '../files/write-file.js';
import { counted, note } from '../terminal.js';

/** The picture is scaled to this longer side, so that a small one's mesh has room and a large one's lines show. */
const SIDE = 1600;
const COLOURS: Record<EyeReport['stage'], string> = { eye: '#ff9500', mesh: '#ff2d55', read: '#00c853' };
const REPAIRED_COLOUR = '#2979ff';

function overlay(eyes: EyeReport[], zoom: number, width: number, height: number): string {
  const path = (points: Point[]): string =>
    points.map(({ x, y }) => `${(x * zoom).toFixed(1)},${(y * zoom).toFixed(1)}`).join(' ');
  const shapes = eyes.map(({ stage, outline, mesh, repaired, moduleSize }) => {
    const radius = Math.max(2, 0.4 * moduleSize * zoom);
    return [
      `<g fill="none" stroke="${COLOURS[stage]}"><polygon points="${path(outline)}" stroke-width="4"/>`,
      ...mesh.map((line) => `<polyline points="${path(line)}" stroke-width="1.2"/>`),
      '</g>',
      ...repaired.map(
        ({ x, y }) => `<circle cx="${x * zoom}" cy="${y * zoom}" r="${radius}" fill="${REPAIRED_COLOUR}"/>`,
      ),
    ].join('');
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes.join('')}</svg>`;
}

async function draw({ data, width, height }: RgbaImage, eyes: EyeReport[]): Promise<Buffer> {
  const sharp = await needSharp('--explain');
  const zoom = SIDE / Math.max(width, height);
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * zoom)));
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false })
    .flatten({ background: '#ccc' })
    .resize(across, down, { fit: 'fill', kernel: zoom > 1 ? 'nearest' : 'lanczos3' })
    .composite([{ input: Buffer.from(overlay(eyes, zoom, across, down)) }])
    .png()
    .toBuffer();
}

function interest({ symbols, eyes }: Explanation): number {
  return symbols.length + Math.max(0, ...eyes.map(({ score }) => score)) / 2;
}

/** Reads a file, and draws what the reader saw in the page or picture where it saw most. */
export async function scanAndExplain(
  source: Source,
  options: DecodeFileOptions,
  path: string,
): Promise<DecodedInFile[]> {
  const views: { image: RgbaImage; explanation: Explanation }[] = [];
  const symbols = await scanFile(source, options, (image, decodeOptions) => {
    const explanation = explain(image, decodeOptions);
    if (!views[0] || interest(explanation) > interest(views[0].explanation)) views[0] = { image, explanation };
    return explanation.symbols;
  });
  const [{ image, explanation }] = views;
  writeOutputFile(path, await draw(image, explanation.eyes));
  note(
    `${path}: ${counted(explanation.eyes.length, 'eye')} in ${nameOf(source)}; green was read, red is past repair, orange has no mode message, blue dots were repaired`,
  );
  return symbols;
}
