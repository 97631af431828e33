import { decodeTextFile } from '../../packages/cli/src/text.js';
import { COUNTRIES, nameLists } from '../name-lists.js';
import { printTable } from './measure.js';

const LISTS = 200;

/** How lists of ten names fare in their country's code page, with no flag. */
export async function encodings(seed = '5'): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [country, [, encoding]] of Object.entries(COUNTRIES)) {
    const tally = { right: 0, garbled: 0, refused: 0 };
    for (const { bytes, text } of await nameLists(country, LISTS, Number(seed))) {
      const read = await decodeTextFile(bytes).catch(() => undefined);
      tally[read === text ? 'right' : read === undefined ? 'refused' : 'garbled']++;
    }
    rows.push([country, encoding, ...Object.values(tally)]);
  }
  printTable([`${LISTS} lists`, 'Encoding', 'Right', 'Garbled, with a note', 'Refused'], rows);
}
