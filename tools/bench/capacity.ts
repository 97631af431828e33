import { type EncodeOptions, encode, type Payload, WriterException } from 'aztec-code';
import { printTable } from './measure.js';

const KINDS: ((length: number) => Payload)[] = [
  (length) => '1234567890'.repeat(length).slice(0, length),
  (length) => 'AZTEC'.repeat(length).slice(0, length),
  // These bytes are in no character table, and need no stuffing.
  (length) => new Uint8Array(length).fill(0xaa),
];

function longest(make: (length: number) => Payload, options: EncodeOptions): number {
  let fits = 0;
  for (let step = 4096; step >= 1; step /= 2) {
    try {
      encode(make(fits + step), options);
      fits += step;
    } catch (error) {
      if (!(error instanceof WriterException)) throw error;
    }
  }
  return fits;
}

/** For each size: its `layers`, its side, and the digits, capitals and bytes that fit by ZXing's default and by ISO's. */
export function capacityRows(): number[][] {
  return [-1, -2, -3, -4, ...Array.from({ length: 32 }, (_, i) => i + 1)].map((layers) => [
    layers,
    encode('A', { layers }).getSize(),
    ...KINDS.map((make) => longest(make, { layers })),
    ...KINDS.map((make) => longest(make, { layers, ec: 23, ecBasis: 'symbol' })),
  ]);
}

export function capacity(): void {
  printTable(
    ['`layers`', 'Side', 'Digits', 'Capitals', 'Bytes', 'Digits, ISO', 'Capitals, ISO', 'Bytes, ISO'],
    capacityRows(),
  );
}
