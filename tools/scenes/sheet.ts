import type { BitMatrix } from 'aztec-code';
import { hash, type Random } from './random.js';

export type Rgb = readonly [number, number, number];

/** Something on the paper: the colour at (u, v), in modules from the symbol's centre, or null to let the next layer show. */
export type Layer = (u: number, v: number) => Rgb | null;

export const grey = (level: number): Rgb => [level, level, level];

/** A symbol whose ink has spread by `spread` modules on every side, or shrunk if that is negative. */
export function symbolLayer(matrix: BitMatrix, ink: Rgb, spread: number): Layer {
  const side = matrix.getWidth();
  const words = matrix.getWords();
  const rowSize = matrix.getRowSize();
  const isSet = (u: number, v: number): boolean => {
    const x = Math.floor(u + side / 2);
    const y = Math.floor(v + side / 2);
    return x >= 0 && y >= 0 && x < side && y < side && ((words[y * rowSize + (x >> 5)] >> x) & 1) === 1;
  };
  const d = spread;
  if (d === 0) return (u, v) => (isSet(u, v) ? ink : null);
  return d > 0
    ? (u, v) => (isSet(u - d, v - d) || isSet(u + d, v - d) || isSet(u - d, v + d) || isSet(u + d, v + d) ? ink : null)
    : (u, v) => (isSet(u - d, v - d) && isSet(u + d, v - d) && isSet(u - d, v + d) && isSet(u + d, v + d) ? ink : null);
}

/** Lines of letter-like marks, everywhere but within `clear` modules of the centre. */
export function printLayer(random: Random, ink: Rgb, clear: number): Layer {
  const dot = random.range(0.5, 1.3);
  const seed = random.integer(0, 1e9);
  return (u, v) => {
    if (Math.abs(u) < clear && Math.abs(v) < clear) return null;
    const x = Math.floor(u / dot + 4096);
    const y = Math.floor(v / dot + 4096);
    if ((x & 3) === 3 || (y & 7) > 4 || hash(seed + (x >> 2), y >> 3) % 5 === 0) return null;
    return hash(seed + x, y) % 9 < 5 ? ink : null;
  };
}

/** A straight stroke that passes within `miss` modules of the centre. */
export function strokeLayer(random: Random, colour: Rgb, width: number, miss: number): Layer {
  const angle = random.range(0, Math.PI);
  const [cos, sin, offset] = [Math.cos(angle), Math.sin(angle), random.range(-miss, miss)];
  return (u, v) => (Math.abs(u * cos + v * sin - offset) < width / 2 ? colour : null);
}

export function blotLayer(colour: Rgb, centreU: number, centreV: number, radius: number): Layer {
  return (u, v) => ((u - centreU) ** 2 + (v - centreV) ** 2 < radius * radius ? colour : null);
}

/** Two families of fine wavy lines, as printed on ticket stock against forgery. */
export function guillocheLayer(random: Random, colour: Rgb): Layer {
  const [pitch, wave, height, width] = [
    random.range(1.2, 3),
    random.range(0.1, 0.3),
    random.range(2, 6),
    random.range(0.12, 0.25),
  ];
  const onLine = (position: number): boolean => position - Math.floor(position) < width;
  return (u, v) => {
    const swing = height * Math.sin(u * wave);
    return onLine((v + swing) / pitch) || onLine((v - swing) / pitch) ? colour : null;
  };
}

/** The paper between modules that are printed as round or square dots, each `width` modules wide. */
export function gapsLayer(paper: Rgb, side: number, width: number, isRound: boolean): Layer {
  return (u, v) => {
    const [across, down] = [Math.abs(u - Math.round(u)), Math.abs(v - Math.round(v))];
    const isInDot = (isRound ? Math.hypot(across, down) : Math.max(across, down)) < width / 2;
    return isInDot || Math.max(Math.abs(u), Math.abs(v)) > side / 2 ? null : paper;
  };
}

/** Blank columns, where a thermal print head has dead dots. */
export function deadDotsLayer(random: Random, paper: Rgb, side: number): Layer {
  const columns = Array.from({ length: random.integer(0, 2) }, () => random.range(-side / 2, side / 2));
  return (u) => (columns.some((column) => Math.abs(u - column) < 0.2) ? paper : null);
}
