import { type Bytes, toBytes } from '../bytes.js';
import { GreyLuminanceSource } from './luminance-source.js';

/** One byte of grey for each pixel. */
export class GrayscaleLuminanceSource extends GreyLuminanceSource {
  constructor(width: number, height: number, pixels: Bytes) {
    super(toBytes('pixels', pixels), width, height);
  }
}
