import type { allFakers } from '@faker-js/faker';
import iconv from 'iconv-lite';
import { decodeTextFile } from '../packages/cli/src/text/text-file.js';
import { printTable } from './measure.js';

/** Each country's names in Faker, and the code page that Windows saves them in there. */
export const COUNTRIES: Record<string, [locale: keyof typeof allFakers, encoding: string]> = {
  Germany: ['de', 'windows-1252'],
  Switzerland: ['de_CH', 'windows-1252'],
  France: ['fr', 'windows-1252'],
  Spain: ['es', 'windows-1252'],
  Mexico: ['es_MX', 'windows-1252'],
  Portugal: ['pt_PT', 'windows-1252'],
  Brazil: ['pt_BR', 'windows-1252'],
  Italy: ['it', 'windows-1252'],
  Netherlands: ['nl', 'windows-1252'],
  Sweden: ['sv', 'windows-1252'],
  Norway: ['nb_NO', 'windows-1252'],
  Denmark: ['da', 'windows-1252'],
  Finland: ['fi', 'windows-1252'],
  Poland: ['pl', 'windows-1250'],
  Czechia: ['cs_CZ', 'windows-1250'],
  Slovakia: ['sk', 'windows-1250'],
  Hungary: ['hu', 'windows-1250'],
  Croatia: ['hr', 'windows-1250'],
  Romania: ['ro', 'windows-1250'],
  Turkey: ['tr', 'windows-1254'],
  Latvia: ['lv', 'windows-1257'],
  Russia: ['ru', 'windows-1251'],
  Ukraine: ['uk', 'windows-1251'],
  Greece: ['el', 'windows-1253'],
  Israel: ['he', 'windows-1255'],
  Egypt: ['ar', 'windows-1256'],
  Japan: ['ja', 'shift_jis'],
  Korea: ['ko', 'euc-kr'],
  China: ['zh_CN', 'gbk'],
  Taiwan: ['zh_TW', 'big5'],
};

const NAMES_IN_LIST = 10;

interface Tally {
  lists: number;
  right: number;
  refused: number;
  /** Refused, with an encoding on offer that reads the list right. */
  offered: number;
  /** Read wrongly, with a note that shows a garbled value, and without. */
  shown: number;
  unshown: number;
}

/** What becomes of so many lists of people or places, of those that are not all ASCII. */
export async function judgeLists(country: string, count: number, seed = 1): Promise<Tally> {
  const [locale, encoding] = COUNTRIES[country];
  // Loaded only here, since its names would count in the other benchmarks' memory.
  const faker = (await import('@faker-js/faker')).allFakers[locale];
  faker.seed(seed);
  const tally = { lists: 0, right: 0, refused: 0, offered: 0, shown: 0, unshown: 0 };
  for (let i = 0; tally.lists < count; i++) {
    const draw = (): string =>
      i % 2 ? faker.location.city() : `${faker.person.firstName()} ${faker.person.lastName()}`;
    const list = `name\n${Array.from({ length: NAMES_IN_LIST }, draw).join('\n')}\n`;
    // Windows-1250 has a cedilla where Romanian has a comma below.
    const bytes = iconv.encode(list.normalize('NFD').replaceAll('\u0326', '\u0327').normalize(), encoding as 'gbk');
    if (bytes.every((byte) => byte < 0x80)) continue;
    tally.lists++;
    const truth = iconv.decode(bytes, encoding as 'gbk');
    let note = '';
    try {
      const text = await decodeTextFile(bytes, { onAssumed: (message) => (note += message) });
      const showsGarbling = [...note.matchAll(/"([^"]+)"/g)].some(([, value]) => !truth.includes(value));
      tally[text === truth ? 'right' : showsGarbling ? 'shown' : 'unshown']++;
    } catch (error) {
      const offers = [...String(error).matchAll(/--encoding (\S+) reads/g)];
      tally.refused++;
      if (offers.some(([, offer]) => iconv.decode(bytes, offer as 'gbk') === truth)) tally.offered++;
    }
  }
  return tally;
}

/** How lists of ten names fare in their country's code page. */
export async function encodings(seed = '5'): Promise<void> {
  const rows: string[][] = [];
  for (const [country, [, encoding]] of Object.entries(COUNTRIES)) {
    const { right, refused, offered, shown, unshown } = await judgeLists(country, 200, Number(seed));
    rows.push([country, encoding, ...[right, offered, refused - offered, shown, unshown].map(String)]);
  }
  printTable(
    [
      '200 lists',
      'Encoding',
      'Right',
      'Refused, with it on offer',
      'Refused, without',
      'Garbled, and shown',
      'Garbled, not shown',
    ],
    rows,
  );
}
