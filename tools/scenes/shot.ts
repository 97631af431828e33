import type { Layer, Rgb } from './sheet.js';

/** How far the paper at (u, v) is out of place, in modules. */
export type Bend = (u: number, v: number) => readonly [number, number];

/** Everything that decides a rendered picture. */
export interface Shot {
  /** Topmost first. */
  layers: Layer[];
  paper: Rgb;
  width: number;
  height: number;
  /** Where the sheet's origin is in the picture. */
  centre: readonly [number, number];
  /** Pixels per module there. */
  scale: number;
  angle: number;
  /** A module's height over its width; negative for a mirror image. */
  aspect: number;
  /** The paper's slant from the camera in radians, the direction of that slant, and the camera's distance in modules. */
  tilt: readonly [number, number, number];
  bend?: Bend;
  /** What the light at a pixel makes of a level. */
  light: (level: number, x: number, y: number) => number;
  /** The standard deviation of the blur, and the length of a shake, in pixels. */
  blur: number;
  shake: number;
  /** The radius in pixels of the disc that a lens out of focus makes of a point. */
  defocus?: number;
  /** Blur acts on light, which is the level to this power. Default 1. */
  gamma?: number;
  /** The standard deviation of the noise, in levels. */
  noise: number;
  /** JPEG quality, or 0 for none. */
  quality: number;
  /** Finally cut to black and white at this level. */
  threshold?: number;
  /** Finally spread black and white dots, as a fax or a scanner in its text mode does. */
  dither?: boolean;
  /** Take each pixel from one point, as scaling without smoothing does. */
  unsmoothed?: boolean;
}
