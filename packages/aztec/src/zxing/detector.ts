import { BitMatrix, DetectorResult, NotFoundException, type ResultPoint } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { checkImage } from '../read/pixels/image.js';
import { roughCorners } from '../read/search/corners.js';
import { locate, type Placement } from '../read/search/detection.js';
import { EFFORTS } from '../read/search/effort.js';
import { searchImage } from '../read/search/search-image.js';
import { isDark } from '../render/canvas.js';
import { toResultPoints } from './reader.js';

/** The modules of a symbol that has been found, and its size. */
export class AztecDetectorResult extends DetectorResult {
  constructor(
    bits: BitMatrix,
    points: ResultPoint[],
    private readonly compact: boolean,
    private readonly nbDatablocks: number,
    private readonly nbLayers: number,
  ) {
    super(bits, points);
  }

  /** Whether the symbol is of the compact kind. */
  isCompact(): boolean {
    return this.compact;
  }

  /** The number of data words. */
  getNbDatablocks(): number {
    return this.nbDatablocks;
  }

  /** The number of data layers. */
  getNbLayers(): number {
    return this.nbLayers;
  }
}

/** ZXing's `Detector`: finds a symbol in a black-and-white image, and gives its modules upright. */
export class Detector {
  constructor(private readonly image: BitMatrix) {
    if (typeof image?.getRowSize !== 'function') throw badArgument('image', 'a BitMatrix', image);
  }

  /** Mirrored symbols are found too, whatever `isMirror` says. */
  detect(_isMirror?: boolean): AztecDetectorResult {
    const { image } = this;
    const [width, height] = [image.getWidth(), image.getHeight()];
    const data = new Uint8Array(width * height).map((_, i) => (image.get(i % width, Math.floor(i / width)) ? 0 : 255));
    const { detections } = searchImage(checkImage({ data, width, height }), EFFORTS.normal, { all: false }).findings;
    const found =
      detections.find(({ reading }) => reading?.words) ?? detections.find(({ sure, placement }) => sure && placement);
    if (!found?.placement) throw new NotFoundException('no Aztec symbol was found');
    const { reading, placement, eye, modes } = found;
    const points = toResultPoints(reading?.corners ?? roughCorners(placement));
    if (!reading) {
      const { size, dataWords } = modes[0].mode;
      return new AztecDetectorResult(
        this.sample(placement, eye.inverted),
        points,
        size.compact,
        dataWords,
        size.layers,
      );
    }
    // Where it took more than a threshold to tell the modules, the pixels under them would not decode.
    const { symbol, sharp, inverted } = reading;
    const bits = sharp ? this.sample(placement, inverted) : symbol.getMatrix();
    return new AztecDetectorResult(bits, points, symbol.isCompact(), symbol.getCodeWords(), symbol.getLayers());
  }

  /** The name that `@zxing/library` has for `detect`. */
  detectMirror(isMirror: boolean): AztecDetectorResult {
    return this.detect(isMirror);
  }

  private sample(placement: Placement, inverted: boolean): BitMatrix {
    const { side } = placement;
    const bits = new BitMatrix(side);
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const { x, y } = locate(placement, column - (side >> 1), row - (side >> 1));
        if (isDark(this.image, Math.floor(x), Math.floor(y)) !== inverted) bits.set(column, row);
      }
    }
    return bits;
  }
}
