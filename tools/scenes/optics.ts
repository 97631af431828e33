import sharp, { type Sharp } from 'sharp';
import type { Random } from './random.js';
import type { Shot } from './shot.js';

interface Kernel {
  width: number;
  height: number;
  kernel: number[];
}

function shakeKernel(length: number, angle: number): Kernel {
  const side = 2 * Math.ceil(length / 2) + 1;
  const kernel = new Array<number>(side * side).fill(0);
  for (let step = -32; step <= 32; step++) {
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map(
      (unit) => Math.round((unit * length * step) / 64) + (side >> 1),
    );
    kernel[y * side + x]++;
  }
  return { width: side, height: side, kernel };
}

function discKernel(radius: number): Kernel {
  const half = Math.ceil(radius);
  const side = 2 * half + 1;
  const kernel = Array.from({ length: side * side }, (_, i) => {
    const distance = Math.hypot((i % side) - half, Math.floor(i / side) - half);
    return Math.round(16 * Math.max(0, Math.min(1, radius + 0.5 - distance)));
  });
  return { width: side, height: side, kernel };
}

/** RGB pixels after the shot's shake, defocus and blur. */
export async function throughLens(pixels: Buffer, shot: Shot, random: Random): Promise<Uint8Array> {
  const { width, height, shake, defocus = 0, blur, gamma = 1 } = shot;
  const raised = (levels: Uint8Array, power: number): Uint8Array =>
    power === 1 ? levels : levels.map((level) => Math.round(255 * (level / 255) ** power));
  let light = raised(pixels, gamma);
  const apply = async (step: (picture: Sharp) => Sharp): Promise<void> => {
    light = await step(sharp(light, { raw: { width, height, channels: 3 } }))
      .raw()
      .toBuffer();
  };
  if (shake > 0) await apply((picture) => picture.convolve(shakeKernel(shake, random.range(0, Math.PI))));
  if (defocus > 0) await apply((picture) => picture.convolve(discKernel(defocus)));
  if (blur >= 0.3) await apply((picture) => picture.blur({ sigma: blur, minAmplitude: 0.01, precision: 'float' }));
  return raised(light, 1 / gamma);
}

/** Floyd and Steinberg's error diffusion, on RGB pixels in place. */
export function dither(pixels: Uint8ClampedArray, width: number): void {
  const errors = new Float32Array(pixels.length / 3 + width + 2);
  for (let i = 0; i < pixels.length / 3; i++) {
    const wanted = pixels[3 * i + 1] + errors[i];
    const level = wanted < 128 ? 0 : 255;
    pixels.fill(level, 3 * i, 3 * i + 3);
    const share = (wanted - level) / 16;
    errors[i + 1] += 7 * share;
    errors[i + width - 1] += 3 * share;
    errors[i + width] += 5 * share;
    errors[i + width + 1] += share;
  }
}
