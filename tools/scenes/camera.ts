import type { PixelImage } from 'aztec-code';
import sharp from 'sharp';
import { dither, throughLens } from './optics.js';
import type { Random } from './random.js';
import type { Rgb } from './sheet.js';
import type { Bend, Shot } from './shot.js';

/** The map from the picture's pixels to the sheet's (u, v). */
export function toSheet({ centre, scale, angle, aspect, tilt, bend }: Shot): Bend {
  const [slant, direction, distance] = tilt;
  const [cos, sin, turnCos, turnSin] = [
    Math.cos(direction),
    Math.sin(direction),
    Math.cos(angle + direction),
    Math.sin(angle + direction),
  ];
  const [slantCos, slantSin] = [Math.cos(slant), Math.sin(slant)];
  return (x, y) => {
    const along = ((x - centre[0]) * cos + (y - centre[1]) * sin) / scale;
    const across = ((y - centre[1]) * cos - (x - centre[0]) * sin) / scale;
    const depth = Math.max(0.05, slantCos - (along * slantSin) / distance);
    const u = (along * turnCos - across * slantCos * turnSin) / depth;
    const v = (along * turnSin + across * slantCos * turnCos) / depth / aspect;
    const moved = bend?.(u, v);
    return [u + (moved?.[0] ?? 0), v + (moved?.[1] ?? 0)];
  };
}

/** The sheet's (u, v) at each pixel corner. */
function project(shot: Shot): Float32Array {
  const { width, height } = shot;
  const placeOf = toSheet(shot);
  const places = new Float32Array(2 * (width + 1) * (height + 1));
  for (let y = 0, at = 0; y <= height; y++) {
    for (let x = 0; x <= width; x++) {
      const place = placeOf(x, y);
      places[at++] = place[0];
      places[at++] = place[1];
    }
  }
  return places;
}

function expose(shot: Shot): Buffer {
  const { width, height, layers, paper } = shot;
  const places = project(shot);
  const samples = shot.unsmoothed || shot.scale > 12 ? 1 : shot.scale > 3 ? 3 : 4;
  const shares = Array.from({ length: samples }, (_, i) => (i + 0.5) / samples);
  const pixels = Buffer.alloc(3 * width * height);
  const sum = new Float64Array(3);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const at = 2 * (y * (width + 1) + x);
    const below = at + 2 * (width + 1);
    sum[0] = sum[1] = sum[2] = 0;
    for (const down of shares) {
      for (const right of shares) {
        const u = places[at] + (places[at + 2] - places[at]) * right + (places[below] - places[at]) * down;
        const v =
          places[at + 1] + (places[at + 3] - places[at + 1]) * right + (places[below + 1] - places[at + 1]) * down;
        let colour: Rgb | null = null;
        for (let layer = 0; layer < layers.length && !colour; layer++) colour = layers[layer](u, v);
        colour ??= paper;
        sum[0] += colour[0];
        sum[1] += colour[1];
        sum[2] += colour[2];
      }
    }
    for (let channel = 0; channel < 3; channel++) {
      pixels[3 * i + channel] = Math.max(0, Math.min(255, shot.light(sum[channel] / samples ** 2, x, y)));
    }
  }
  return pixels;
}

/** Renders a shot as RGBA. */
export async function photograph(shot: Shot, random: Random): Promise<PixelImage> {
  const { width, height } = shot;
  const raw = { width, height, channels: 3 } as const;
  const pixels = await throughLens(expose(shot), shot, random);
  const clamped = new Uint8ClampedArray(pixels);
  for (let at = 0; shot.noise > 0 && at < clamped.length; at += 3) {
    const noise = shot.noise * random.normal();
    for (let channel = 0; channel < 3; channel++) clamped[at + channel] += noise;
  }
  if (shot.dither) dither(clamped, width);
  let picture = sharp(clamped, { raw });
  if (shot.quality > 0) picture = sharp(await picture.jpeg({ quality: shot.quality }).toBuffer());
  if (shot.threshold !== undefined) picture = picture.threshold(shot.threshold);
  const data = await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer();
  return { data: new Uint8ClampedArray(data), width, height };
}
