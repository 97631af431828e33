import { RGBLuminanceSource } from '@aztec-code/core';
import { Grabber } from '../pixels/canvas.js';

/** A canvas as `@zxing/library` takes it. Its other arguments are not needed: inverted symbols are always read. */
export class HTMLCanvasElementLuminanceSource extends RGBLuminanceSource {
  constructor(canvas: HTMLCanvasElement, _doAutoInvert?: boolean, _reuseBuffer?: Uint8ClampedArray) {
    const { data, width, height } = new Grabber().grab(canvas).image;
    super(data, width, height);
  }
}
