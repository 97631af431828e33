import { encode, type PixelImage } from 'aztec-code';
import { photograph } from './camera.js';
import { Random } from './random.js';
import { blotLayer, grey, type Layer, symbolLayer } from './sheet.js';

export const CLIP_KINDS = ['is replaced', 'leaves', 'has another beside it'] as const;
const FRAMES = 8;

export interface Clip {
  kind: (typeof CLIP_KINDS)[number];
  /** Each with the texts of the tickets that it shows. */
  frames: { image: PixelImage; texts: string[] }[];
}

/** A rendered clip of two tickets that differ in one digit, under grain or moving glare that few single frames survive. */
export async function renderClip(index: number): Promise<Clip> {
  const random = new Random(`clip ${index}`);
  const kind = CLIP_KINDS[index % CLIP_KINDS.length];
  const order = Buffer.from(random.bytes(random.integer(3, 10))).toString('hex');
  const [first, second] = [1, 2].map((seat) => `Order ${order}, seat ${seat}`);
  const [scale, angle, change] = [random.range(2, 3), random.range(-0.2, 0.2), random.integer(3, 6)];
  const isDark = random.range(0, 1) < 0.5;
  const noise = isDark ? random.range(14, 26) : 3;
  const frames: Clip['frames'] = [];
  for (let frame = 0; frame < FRAMES; frame++) {
    const later = { 'is replaced': [second], leaves: [], 'has another beside it': [second, first] }[kind];
    const texts = frame < change ? [first] : later;
    const tickets = texts.map((text, place): Layer => {
      const layer = symbolLayer(encode(text, { layers: -3 }).getMatrix(), grey(isDark ? 75 : 30), 0);
      return (u, v) => layer(u - 25 * place, v);
    });
    const glare = blotLayer(grey(255), 13 * Math.cos(2 * frame), 13 * Math.sin(2 * frame), random.range(10, 14));
    const shot = {
      width: 176,
      height: 112,
      paper: grey(isDark ? 120 : 200),
      layers: isDark ? tickets : [glare, ...tickets],
      centre: [50 + random.range(-2, 2), 56 + random.range(-2, 2)] as [number, number],
      tilt: [0, 0, 1] as [number, number, number],
      light: (level: number): number => level,
    };
    const image = await photograph(
      { ...shot, scale, angle, noise, aspect: 1, blur: 0.6, shake: 0, quality: 0 },
      random,
    );
    frames.push({ image, texts });
  }
  return { kind, frames };
}
