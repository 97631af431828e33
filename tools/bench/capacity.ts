import { capacity as capacityOf } from 'aztec-code';
import { printTable } from './measure.js';

/** For each size: its `layers`, its side, and the digits, capitals and bytes that always fit, by default and by ISO's rule. */
function capacityRows(): number[][] {
  return [-1, -2, -3, -4, ...Array.from({ length: 32 }, (_, i) => i + 1)].map((layers) => {
    const [usual, iso] = [capacityOf({ layers }), capacityOf({ layers, ec: 23, ecBasis: 'symbol' })];
    return [layers, usual.side, usual.digits, usual.capitals, usual.bytes, iso.digits, iso.capitals, iso.bytes];
  });
}

export function capacity(): void {
  printTable(
    ['`layers`', 'Side', 'Digits', 'Capitals', 'Bytes', 'Digits, ISO', 'Capitals, ISO', 'Bytes, ISO'],
    capacityRows(),
  );
}
