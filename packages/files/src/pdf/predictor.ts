/** The entries of a stream's DecodeParms that say how its bytes were predicted (ISO 32000-1, 7.4.4.4). */
export interface Prediction {
  Predictor: number;
  Columns: number;
  Colors: number;
  BitsPerComponent: number;
}

const TIFF = 2;
const FIRST_PNG = 10;

function paeth(left: number, above: number, corner: number): number {
  const missOf = (value: number): number => Math.abs(left + above - corner - value);
  return [left, above, corner].reduce((best, value) => (missOf(value) < missOf(best) ? value : best));
}

/** What each of PNG's filters predicts a byte to be. TIFF's one is the second. */
const FILTERS: ((left: number, above: number, corner: number) => number)[] = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  paeth,
];

/** A stream's bytes with the prediction undone, which pdf-lib leaves to its caller. */
export function withoutPrediction(
  data: Uint8Array,
  { Predictor, Columns, Colors, BitsPerComponent }: Prediction,
): Uint8Array {
  if (Predictor < TIFF) return data;
  const hasTags = Predictor >= FIRST_PNG;
  const step = Math.ceil((Colors * BitsPerComponent) / 8);
  const width = Math.ceil((Columns * Colors * BitsPerComponent) / 8);
  if (!(width > 0) || (!hasTags && BitsPerComponent !== 8)) throw new Error('its predictor is unknown');
  const out = new Uint8Array(data.length);
  let to = 0;
  for (let from = 0; from < data.length; ) {
    const predict = FILTERS[hasTags ? data[from++] : 1];
    if (!predict) throw new Error('a row of it has an unknown filter');
    for (let x = 0; x < width && from < data.length; x++, to++) {
      const [left, corner] = x < step ? [0, 0] : [out[to - step], out[to - width - step] ?? 0];
      out[to] = data[from++] + predict(left, out[to - width] ?? 0, corner);
    }
  }
  return out.subarray(0, to);
}
