import type { allFakers } from '@faker-js/faker';
import iconv from 'iconv-lite';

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

/** Lists of people or places, saved in their country's code page, with their text. None is all ASCII. */
export async function nameLists(
  country: string,
  count: number,
  seed: number,
): Promise<{ bytes: Buffer; text: string }[]> {
  const [locale, encoding] = COUNTRIES[country];
  // Loaded only here, since its names would count in the other benchmarks' memory.
  const faker = (await import('@faker-js/faker')).allFakers[locale];
  faker.seed(seed);
  const lists: { bytes: Buffer; text: string }[] = [];
  for (let i = 0; lists.length < count; i++) {
    const draw = (): string =>
      i % 2 ? faker.location.city() : `${faker.person.firstName()} ${faker.person.lastName()}`;
    const list = `name\n${Array.from({ length: NAMES_IN_LIST }, draw).join('\n')}\n`;
    // Windows-1250 has a cedilla where Romanian has a comma below.
    const bytes = iconv.encode(list.normalize('NFD').replaceAll('\u0326', '\u0327').normalize(), encoding as 'gbk');
    if (bytes.some((byte) => byte > 0x7f)) lists.push({ bytes, text: iconv.decode(bytes, encoding as 'gbk') });
  }
  return lists;
}
