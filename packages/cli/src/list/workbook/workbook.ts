import { posix } from 'node:path';
import type { Zip } from '@aztec-code/files';
import { parse, StringText } from './xml.js';

/** What the sheets of an .xlsx file share, as ECMA-376 lays it out. */
export interface Workbook {
  zip: Zip;
  sheets: { name: string; path: string; isHidden: boolean }[];
  strings: string[];
  /** Each style's number format: its code, or the number of a built-in one. */
  formats: (string | number)[];
  /** Dates count days from 1904, and not from 1900. */
  isFrom1904: boolean;
}

interface Relation {
  id?: string;
  /** The last word of its type. */
  kind?: string;
  path: string;
}

async function relationsOf(zip: Zip, part: string): Promise<Relation[]> {
  const [folder, relations]: [string, Relation[]] = [posix.dirname(part), []];
  await parse(zip, posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(_, { Id, Type, Target }) {
      if (Target)
        relations.push({ id: Id, kind: Type?.split('/').at(-1), path: posix.resolve('/', folder, Target).slice(1) });
    },
  });
  return relations;
}

async function stringsOf(zip: Zip, path: string): Promise<string[]> {
  const [strings, gathered]: [string[], StringText] = [[], new StringText()];
  await parse(zip, path, {
    open: (name) => gathered.open(name),
    text: (text) => gathered.text(text),
    close: (name) => (name === 'si' ? strings.push(gathered.take()) : gathered.close(name)),
  });
  return strings;
}

async function formatsOf(zip: Zip, path: string): Promise<Workbook['formats']> {
  const [codes, ids]: [Map<number, string | undefined>, number[]] = [new Map(), []];
  let list = '';
  await parse(zip, path, {
    open(name, { numFmtId = '0', formatCode }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      else if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf' && list === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => codes.get(id) ?? id);
}

export async function openWorkbook(zip: Zip): Promise<Workbook> {
  const pathOf = (relations: Relation[], wanted: string): string | undefined =>
    relations.find(({ kind }) => kind === wanted)?.path;
  const main = pathOf(await relationsOf(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const relations = await relationsOf(zip, main);
  const workbook: Workbook = { zip, sheets: [], strings: [], formats: [], isFrom1904: false };
  await parse(zip, main, {
    open(element, { name = '', id, state = 'visible', date1904 }) {
      const { path, kind } = (element === 'sheet' && relations.find((relation) => relation.id === id)) || {};
      if (path && kind === 'worksheet') workbook.sheets.push({ name, path, isHidden: state !== 'visible' });
      workbook.isFrom1904 ||= date1904 === '1' || date1904 === 'true';
    },
  });
  if (workbook.sheets.length === 0) throw new Error('it has no sheet');
  const [strings, styles] = [pathOf(relations, 'sharedStrings'), pathOf(relations, 'styles')];
  zip.checkSizes([strings ?? [], styles ?? [], workbook.sheets.map(({ path }) => path)].flat());
  if (strings) workbook.strings = await stringsOf(zip, strings);
  if (styles) workbook.formats = await formatsOf(zip, styles);
  return workbook;
}
