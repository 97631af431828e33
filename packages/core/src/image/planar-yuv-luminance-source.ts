import { type Bytes, toBytes } from '../bytes.js';
import { GreyLuminanceSource } from './luminance-source.js';

/** The Y plane of a camera frame in any planar YUV format, such as NV21 or I420. The caller's data is never changed. */
export class PlanarYUVLuminanceSource extends GreyLuminanceSource {
  constructor(
    yuvData: Bytes,
    dataWidth: number,
    dataHeight: number,
    left = 0,
    top = 0,
    width: number = dataWidth,
    height: number = dataHeight,
    reverseHorizontal = false,
  ) {
    const bytes = toBytes('yuvData', yuvData);
    const data = reverseHorizontal ? bytes.slice(0, dataWidth * dataHeight) : bytes;
    super(data, dataWidth, dataHeight, left, top, width, height);
    if (!reverseHorizontal) return;
    for (let y = top; y < top + height; y++)
      data.subarray(y * dataWidth + left, y * dataWidth + left + width).reverse();
  }

  /** The width of what `renderThumbnail` gives, which is half the picture's. */
  getThumbnailWidth(): number {
    return this.getWidth() >> 1;
  }

  /** The height of what `renderThumbnail` gives, which is half the picture's. */
  getThumbnailHeight(): number {
    return this.getHeight() >> 1;
  }

  /** Every second pixel of every second row, as opaque ARGB. */
  renderThumbnail(): Int32Array {
    const matrix = this.getMatrix();
    const width = this.getThumbnailWidth();
    return Int32Array.from(
      { length: width * this.getThumbnailHeight() },
      (_, i) => 0xff000000 | (matrix[2 * (Math.floor(i / width) * this.getWidth() + (i % width))] * 0x010101),
    );
  }
}
