import { readFileSync } from 'node:fs';
import { explain, type PixelImage, toSVG } from 'aztec-code';
import { loadImage } from 'aztec-code/node';
import sharp from 'sharp';

const PHOTO = 'fixtures/ticket.jpg';
const PANEL = 300;

type Points = { x: number; y: number }[];

function panels(image: PixelImage): { views: Record<string, string>; box: string } {
  const { symbols, eyes } = explain(image);
  const eye = eyes.find(({ stage }) => stage === 'read');
  if (!eye) throw new Error(`${PHOTO} was not read`);
  const size = eye.moduleSize;
  const line = (points: Points): string => `<polyline points="${points.map(({ x, y }) => `${x},${y}`).join(' ')}"/>`;
  const dots = (points: Points, radius: number): string =>
    points.map(({ x, y }) => `<circle cx="${x}" cy="${y}" r="${radius * size}"/>`).join('');
  const photo = `<image width="${image.width}" height="${image.height}" href="data:image/jpeg;base64,${readFileSync(PHOTO, 'base64')}"/>`;
  const over = (colour: string, shapes: string): string =>
    `${photo}<g fill="none" stroke="${colour}" stroke-width="${size / 3}">${shapes}</g>`;
  const [{ corners, symbol }] = symbols;
  const side = 1.5 * size * symbol.getSize();
  const [left, top] = [corners[0].x + corners[2].x - side, corners[0].y + corners[2].y - side].map((sum) => sum / 2);
  const centre = { x: (eye.outline[0].x + eye.outline[2].x) / 2, y: (eye.outline[0].y + eye.outline[2].y) / 2 };
  const redrawn = Buffer.from(toSVG(symbol, { margin: 5 })).toString('base64');
  const views = {
    'pixels/': photo,
    'find/': over('#c21ed9', dots([centre], 5)),
    'eye/ and mode/': over('#ff8a00', line([...eye.outline, eye.outline[0]])),
    'grid/': over('#00b050', eye.mesh.map(line).join('')),
    'repair/': over('#0070ff', dots(eye.repaired, 0.5)),
    'message/': `<image x="${left}" y="${top}" width="${side}" height="${side}" href="data:image/svg+xml;base64,${redrawn}"/>`,
  };
  return { views, box: `${left} ${top} ${side} ${side}` };
}

/** Draws docs/stages.jpg: one rendered photo after each stage of the reader. */
export async function stages(): Promise<void> {
  const { views, box } = panels(await loadImage(PHOTO));
  const cells = Object.entries(views).map(([name, view], i) => {
    const [x, y] = [(i % 3) * (PANEL + 10), Math.floor(i / 3) * (PANEL + 36)];
    return `<text x="${x + 2}" y="${y + 24}">${name}</text><svg x="${x}" y="${y + 34}" width="${PANEL}" height="${PANEL}" viewBox="${box}">${view}</svg>`;
  });
  const sheet = `<svg xmlns="http://www.w3.org/2000/svg" width="${3 * PANEL + 20}" height="${2 * PANEL + 72}" font-family="sans-serif" font-size="18">${cells.join('')}</svg>`;
  await sharp(Buffer.from(sheet)).flatten({ background: '#fff' }).jpeg({ quality: 85 }).toFile('docs/stages.jpg');
}
