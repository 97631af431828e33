import { encode, encodeRune } from 'aztec-code';
import sharp from 'sharp';
import { photograph, toSheet } from '../scenes/camera.js';
import { arrange, CLEAN, type Family, type Recipe } from '../scenes/compose.js';
import { FAMILIES } from '../scenes/families.js';
import { toSharp } from '../scenes/frames.js';
import { HARD_FAMILIES } from '../scenes/hard-families.js';
import { Random } from '../scenes/random.js';
import { deadDotsLayer, gapsLayer, grey, printLayer, type Rgb, strokeLayer } from '../scenes/sheet.js';
import type { Shot } from '../scenes/shot.js';
import { type Grey, type Picture, rawOf, type Truth, toGrey } from './picture.js';

function scanOrPhoto(random: Random): Recipe & { paper: Rgb } {
  const scan = { ...CLEAN, paper: grey(255), angle: random.range(-0.06, 0.06) };
  return { ...random.pick([scan, { paper: grey(210) }]), scale: random.range(3.5, 8) };
}

/** Looks that change a symbol's texture in ways that the benchmarks' families do not. */
const MORE_FAMILIES: Record<string, Family> = {
  tiny: (random) => ({ ...CLEAN, scale: random.range(1, 1.6), angle: random.pick([0, random.range(0, 7)]) }),
  pixels: (random) => ({ ...CLEAN, scale: random.pick([1, 2]), unsmoothed: true, frame: random.range(1.2, 3) }),
  distant: (random) => ({ scale: random.range(1.25, 1.9), blur: random.range(0.3, 0.55), frame: 2 }),
  steep: (random, side) => ({
    scale: random.range(5, 7),
    tilt: [random.range(1, 1.25), random.range(0, 7), side * random.range(1.6, 3)],
  }),
  scratched: (random, side) => ({
    layers: Array.from({ length: random.integer(3, 12) }, () =>
      strokeLayer(random, grey(random.pick([60, 120, 210])), random.range(0.2, 0.9), side * random.pick([0.1, 0.5])),
    ),
  }),
  starved: (random, side) => ({
    scale: random.range(4, 7),
    ink: grey(random.range(70, 160)),
    spread: random.range(-0.3, -0.1),
    layers: [0, 1].map(() => deadDotsLayer(random, grey(210), side)),
  }),
  dotted: (random, side) => {
    const look = scanOrPhoto(random);
    return { ...look, layers: [gapsLayer(look.paper, side, random.range(0.6, 0.95), random.pick([true, false]))] };
  },
  'thin or fat': (random) => ({ ...scanOrPhoto(random), spread: random.pick([-1, 1]) * random.range(0.15, 0.32) }),
  'pale amid print': (random, side) => ({
    scale: random.range(2, 5),
    ink: grey(random.range(130, 195)),
    bare: true,
    under: [printLayer(random, grey(35), side / 2 + random.range(0.5, 4))],
  }),
  // A frame of video that can be read only together with others.
  'pitch dark': (random) => ({
    scale: random.range(2.2, 4),
    paper: grey(random.range(36, 55)),
    ink: grey(random.range(20, 26)),
    noise: random.range(11, 18),
  }),
  moire: (random) => {
    const [across, down, depth] = [random.range(0.6, 2.5), random.range(0.6, 2.5), random.range(0.15, 0.35)];
    return {
      light: (level, x, y) => level * (0.7 + depth * Math.sin(across * x + 0.002 * y * y) * Math.sin(down * y)),
    };
  },
};

/** The large pictures of these two teach nothing that a resized scene does not. */
const LEFT_OUT = ['page', 'close-up'];
/** These change the texture most, so they have more turns. */
const REPEATED = [
  'out-of-focus',
  'long-shake',
  'long-shake',
  'all-at-once',
  'distant',
  'steep',
  'dithered',
  'dotted',
  'night',
  'pitch dark',
  'pitch dark',
  'starved',
  'starved',
  'tiny',
  'pixels',
  'pixels',
  'pixels',
];
const ALL = { ...FAMILIES, ...HARD_FAMILIES, ...MORE_FAMILIES };
const LOOKS = [...Object.keys(ALL).filter((name) => !LEFT_OUT.includes(name)), ...REPEATED];
const WITH_RUNES = ['pixels', 'screenshot', 'shrunk', 'far', 'dotted', 'pale amid print'];
const MAX_BYTES = 350;
/** A scene is not shrunk to fewer pixels per module. */
const MIN_SHRUNK_MODULE = 2;

export interface Scene extends Grey {
  shot: Shot;
  /** The symbol's side in modules. */
  side: number;
}

export async function renderScene(seed: string): Promise<Scene> {
  const random = new Random(seed);
  const payload = random.bytes(Math.round(MAX_BYTES ** random.range()));
  const name = random.pick(LOOKS);
  const isRune = WITH_RUNES.includes(name) && random.range() < 0.15;
  const matrix = (isRune ? encodeRune(payload[0]) : encode(payload, { ec: random.pick([23, 33, 50]) })).getMatrix();
  const shot = arrange(random, matrix, (...args) => ({ bare: random.range() < 0.35, ...ALL[name](...args) }));
  return { ...(await toGrey(toSharp(await photograph(shot, random)))), shot, side: matrix.getWidth() };
}

function truthOf({ shot, side }: Scene, left: number, top: number, zoom: number): Truth {
  const onSheet = toSheet(shot);
  const placeOf = (x: number, y: number): readonly number[] => onSheet((x - left) / zoom, (y - top) / zoom);
  const moduleSizeAt = (x: number, y: number): number => {
    const [[u, v], right, below] = [placeOf(x, y), placeOf(x + 1, y), placeOf(x, y + 1)];
    return Math.abs((right[0] - u) * (below[1] - v) - (right[1] - v) * (below[0] - u)) ** -0.5;
  };
  const isInShot = (x: number, y: number): boolean =>
    x > left && y > top && x < left + zoom * shot.width && y < top + zoom * shot.height;
  return {
    contains: (x, y) => isInShot(x, y) && placeOf(x, y).every((modules) => Math.abs(modules) < side / 2),
    side: side * moduleSizeAt(left + zoom * shot.centre[0], top + zoom * shot.centre[1]),
    moduleSizeAt,
    // A streak's deviation is its length over √12, and a disc's half its radius.
    blur: Math.hypot(shot.blur, shot.shake / Math.sqrt(12), (shot.defocus ?? 0) / 2) / shot.scale,
  };
}

/** A scene in other light and perhaps at another size, on a part of a ground or by itself. */
export async function layOn(ground: Grey, scene: Scene, resized: boolean, random: Random): Promise<Picture> {
  const least = Math.min(1, Math.max(0.5, MIN_SHRUNK_MODULE / scene.shot.scale));
  const zoom = resized && !Number.isInteger(scene.shot.scale) ? least * (2.5 / least) ** random.range() : 1;
  const across = Math.round(scene.width * zoom);
  const input = sharp(scene.data, rawOf(scene)).resize(across);
  const { data: levels, height: down } = await toGrey(input);
  const margin = random.pick([0, 1, 1, 1]) * 24 * Math.max(2, scene.shot.scale * zoom);
  const [left, top, right, bottom] = [0, 1, 2, 3].map(() => Math.round(margin * random.range(0.2, 1)));
  const [width, height] = [left + across + right, top + down + bottom];
  const [fromX, fromY] = [random.integer(0, ground.width), random.integer(0, ground.height)];
  const isBlank = random.range() < 0.2;
  const data = new Uint8Array(width * height).fill(levels[0]);
  for (let y = 0; y < height && !isBlank; y++)
    for (let x = 0; x < width; x++)
      data[y * width + x] = ground.data[((fromY + y) % ground.height) * ground.width + ((fromX + x) % ground.width)];
  for (let y = 0; y < down; y++) data.set(levels.subarray(y * across, (y + 1) * across), (top + y) * width + left);
  const isDark = scene.shot.paper[1] < 100;
  const gain = isDark || random.range() < 0.7 ? 1 : random.range(0.35, 1);
  const lift = (1 - gain) * random.range(0, 220);
  for (let at = 0; at < data.length; at++) data[at] = lift + gain * data[at];
  return { data, width, height, kind: 'rendered scenes', truths: [truthOf(scene, left, top, across / scene.width)] };
}
