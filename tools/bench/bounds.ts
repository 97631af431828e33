import { decode, encode, type PixelImage, toPNG } from 'aztec-code';
import { patternImage, renderFrame } from '../scenes/frames.js';
import { hash, Random } from '../scenes/random.js';
import { heldBytes, MEGABYTE, settledBytes } from './held.js';
import { figure, printTable, race } from './measure.js';
import { residentOverFiles, residentOverHangUps } from './resident.js';

const [WIDTH, HEIGHT] = [4000, 3000];

function bareEyes(scale: number, radius: number): PixelImage {
  const pitch = 2 * radius + 3;
  const from = (pixel: number): number => Math.abs((Math.floor(pixel / scale) % pitch) - radius - 1);
  return patternImage(WIDTH, HEIGHT, (x, y) => (Math.max(from(x), from(y)) % 2) * 255);
}

async function worstCases(): Promise<void> {
  const photo = await renderFrame(WIDTH, HEIGHT, undefined, 14);
  const cases: Record<string, () => PixelImage> = {
    'Rendered photo': () => photo,
    Noise: () => patternImage(WIDTH, HEIGHT, (x, y) => hash(x, y) & 255),
    'Random modules, 3 px': () => patternImage(WIDTH, HEIGHT, (x, y) => (hash((x / 3) | 0, (y / 3) | 0) & 1) * 255),
    'Random modules, 12 px': () => patternImage(WIDTH, HEIGHT, (x, y) => (hash((x / 12) | 0, (y / 12) | 0) & 1) * 255),
    'Checkerboard, 1 px': () => patternImage(WIDTH, HEIGHT, (x, y) => ((x + y) & 1) * 255),
    'Checkerboard, 8 px': () => patternImage(WIDTH, HEIGHT, (x, y) => (((x >> 3) + (y >> 3)) & 1) * 255),
    "Compact bull's-eyes, 2 px": () => bareEyes(2, 4),
    "Full-range bull's-eyes, 6 px": () => bareEyes(6, 6),
  };
  const rows: string[][] = [];
  for (const [name, make] of Object.entries(cases)) {
    const image = make();
    const times = await race({ image: () => decode(image), photo: () => decode(photo) });
    const before = await settledBytes();
    decode(image);
    const share = (heldBytes() - before) / image.data.length;
    rows.push([name, figure(times.image / 1000), `${figure(times.image / times.photo)}×`, `${figure(share)}×`]);
  }
  printTable(['12 megapixels, no symbol', 'ms', 'Over the photo', 'Memory taken, over the image'], rows);
}

async function growth(): Promise<void> {
  const payload = new Random('growth').bytes(100);
  const rows: string[][] = [];
  for (const content of [payload, undefined]) {
    const small = await renderFrame(1280, 720, content, 4);
    const large = await renderFrame(4048, 2277, content, 4 * Math.sqrt(10));
    const times = await race({ small: () => decode(small), large: () => decode(large) });
    rows.push([content ? 'With a symbol' : 'With none', `${figure(times.large / times.small)}×`]);
  }
  printTable(['Ten times the pixels', 'Time'], rows);
}

async function memory(): Promise<void> {
  const random = new Random('memory');
  const bytes = random.bytes(400);
  const frames = [await renderFrame(640, 480, bytes.subarray(0, 100), 4), await renderFrame(320, 240, undefined, 4)];
  const jobs: [string, number, (run: number) => unknown][] = [
    [
      '1,000,000 encodes to PNG',
      1e6,
      () => toPNG(encode(bytes.subarray(0, random.integer(1, 100)), { ec: random.integer(5, 95) })),
    ],
    ['10,000 decodes', 1e4, (run) => decode(frames[run % 2])],
  ];
  const rows: string[][] = [];
  for (const [name, count, job] of jobs) {
    const held: string[] = [];
    for (let run = 1; run <= count; run++) {
      job(run);
      if (run === count / 10 || run === count) held.push(((await settledBytes()) / MEGABYTE).toFixed(1));
    }
    rows.push([name, ...held]);
  }
  printTable(['Memory held, MB', 'After a tenth', 'At the end'], rows);
}

/** How time and memory hold up on hostile images, large images and long runs. */
export async function bounds(...wanted: string[]): Promise<void> {
  const parts = { memory, files: residentOverFiles, service: residentOverHangUps, hostile: worstCases, growth };
  for (const [name, part] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await part();
}
