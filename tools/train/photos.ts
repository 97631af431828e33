import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { Random } from '../scenes/random.js';
import { type Picture, type Truth, toGrey } from './picture.js';

export interface Photo {
  path: string;
  /** For each QR code in it, the x and y of its four corners. */
  qrCorners: number[][];
}

/** Smaller pictures are left out, and larger ones shrunk. */
const MIN_SIDE = 100;
const MAX_SIDE = 2000;

/** The photos in a folder. Its `manifest.json`, if it has one, lists `{ file, qrCorners }` for those that show QR codes. */
export function listPhotos(folder: string): Photo[] {
  const manifest = join(folder, 'manifest.json');
  const entries: { file: string; qrCorners?: number[][] }[] = existsSync(manifest)
    ? JSON.parse(readFileSync(manifest, 'utf8'))
    : [];
  return readdirSync(folder)
    .filter((name) => /\.(?:jpe?g|png|webp)$/i.test(name))
    .sort()
    .map((name) => ({
      path: join(folder, name),
      qrCorners: entries.find(({ file }) => file === name)?.qrCorners ?? [],
    }));
}

function quadrilateral(corners: number[][]): Truth {
  const turnsAt = (x: number, y: number): number[] =>
    corners.map(([x0, y0], i) => {
      const [x1, y1] = corners[(i + 1) % 4];
      return (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
    });
  return {
    contains: (x, y) => Math.abs(turnsAt(x, y).reduce((sum, turn) => sum + Math.sign(turn), 0)) === 4,
    side: Math.sqrt(Math.abs(turnsAt(0, 0).reduce((sum, turn) => sum + turn)) / 2),
  };
}

/** A photo at its own size, and then at two others, somewhat squashed. */
export async function* sizesOf({ path, qrCorners }: Photo, random: Random): AsyncGenerator<Picture> {
  const open = (): Sharp => sharp(path, { failOn: 'none' }).flatten({ background: '#fff' });
  const size = await open().metadata();
  if (Math.min(size.width, size.height) < MIN_SIDE) return;
  const fits = Math.min(1, MAX_SIDE / Math.max(size.width, size.height));
  const isSmall = Math.max(size.width, size.height) < MAX_SIDE / 2;
  for (const shrink of [1, random.range(0.6, 0.8), isSmall ? random.range(1.2, 3) : random.range(0.35, 0.6)]) {
    const squash = shrink === 1 ? 1 : random.range(0.75, 1.33);
    const [width, height] = [size.width * squash, size.height / squash].map((side) => Math.ceil(side * fits * shrink));
    const truths = qrCorners.map((corners) =>
      quadrilateral(
        [0, 2, 4, 6].map((i) => [(corners[i] * width) / size.width, (corners[i + 1] * height) / size.height]),
      ),
    );
    const grey = await toGrey(open().resize(width, height, { fit: 'fill' }));
    yield { ...grey, kind: truths.length > 0 ? 'photos of QR codes' : 'other photos', truths };
  }
}
