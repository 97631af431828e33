import { posix } from 'node:path';
import { FileException, need, type Zip } from '@aztec-code/files';
import { CellFormat } from './cell-format.js';
import { type Range, rangeOf } from './range.js';
import { isTrue, parse, StringText } from './xml.js';

/** What the sheets of an .xlsx file share, as ECMA-376 lays it out. */
export interface Workbook {
  zip: Zip;
  sheets: { name: string; path: string; isHidden: boolean }[];
  strings: string[];
  /** Each style's number format. */
  formats: CellFormat[];
  /** The styles of conditional formats that have a number format. */
  reformattingStyles: Set<number>;
  /** Its writer says that the stored results of its formulas cannot be relied on. */
  needsRecalculation: boolean;
  /** Dates count days from 1904, and not from 1900. */
  isFrom1904: boolean;
}

/** Other spreadsheets that are ZIP archives, by a file that only they have. */
const OTHER_TYPES = {
  'content.xml': 'an OpenDocument file (.ods)',
  'xl/workbook.bin': 'a binary workbook (.xlsb)',
  'Index/Document.iwa': 'a Numbers document',
};

interface Relation {
  id?: string;
  /** The last word of its type. */
  kind?: string;
  path: string;
}

async function relationsOf(zip: Zip, part: string): Promise<Relation[]> {
  const [folder, relations]: [string, Relation[]] = [posix.dirname(part), []];
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  if (zip.sizeOf(list) === undefined) return [];
  await parse(zip, list, {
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

async function stylesOf(zip: Zip, path: string | undefined): Promise<Pick<Workbook, 'formats' | 'reformattingStyles'>> {
  const [codes, ids]: [Map<number, string | undefined>, number[]] = [new Map(), []];
  const reformattingStyles = new Set<number>();
  let [list, conditionalStyles] = ['', 0];
  if (path)
    await parse(zip, path, {
      open(name, { numFmtId = '0', formatCode }) {
        if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
        else if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode);
        else if (name === 'xf' && list === 'cellXfs') ids.push(Number(numFmtId));
        else if (name === 'dxf' && list === 'dxfs') conditionalStyles++;
        else if (name === 'numFmt' && list === 'dxfs') reformattingStyles.add(conditionalStyles - 1);
      },
    });
  const numfmt = await need('reading a workbook', 'numfmt', import('numfmt'));
  const formats = (ids.length > 0 ? ids : [0]).map((id) => new CellFormat(codes.get(id) ?? id, numfmt));
  return { formats, reformattingStyles };
}

/** The rows that the tables of a sheet state to be their totals. */
export async function totalsOf(zip: Zip, sheet: string): Promise<Range[]> {
  const totals: Range[] = [];
  for (const { kind, path } of await relationsOf(zip, sheet)) {
    if (kind !== 'table' || zip.sizeOf(path) === undefined) continue;
    await parse(zip, path, {
      open(name, { ref, totalsRowCount = '0' }) {
        const range = name === 'table' && ref && rangeOf(ref);
        if (range) totals.push({ ...range, top: Math.max(range.top, range.bottom + 1 - Number(totalsRowCount)) });
      },
    });
  }
  return totals;
}

export async function openWorkbook(zip: Zip): Promise<Workbook> {
  for (const [part, type] of Object.entries(OTHER_TYPES))
    if (zip.sizeOf(part) !== undefined) throw new FileException(`this is ${type}; save the sheet as CSV, or as .xlsx`);
  // A part that is listed and missing matters only to the cells that refer to it.
  const pathOf = (relations: Relation[], wanted: string): string | undefined =>
    relations.find(({ kind, path }) => kind === wanted && zip.sizeOf(path) !== undefined)?.path;
  const main = pathOf(await relationsOf(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const relations = await relationsOf(zip, main);
  const sheets: Workbook['sheets'] = [];
  let [isFrom1904, needsRecalculation] = [false, false];
  await parse(zip, main, {
    open(element, { name = '', id, state = 'visible', date1904, fullCalcOnLoad }) {
      const { path, kind } = (element === 'sheet' && relations.find((relation) => relation.id === id)) || {};
      if (path && kind === 'worksheet') sheets.push({ name, path, isHidden: state !== 'visible' });
      isFrom1904 ||= isTrue(date1904);
      needsRecalculation ||= isTrue(fullCalcOnLoad);
    },
  });
  if (sheets.length === 0) throw new Error('it has no sheet');
  const [strings, styles] = [pathOf(relations, 'sharedStrings'), pathOf(relations, 'styles')];
  zip.checkSizes([strings ?? [], styles ?? [], sheets.map(({ path }) => path)].flat());
  return {
    zip,
    sheets,
    strings: strings ? await stringsOf(zip, strings) : [],
    ...(await stylesOf(zip, styles)),
    isFrom1904,
    needsRecalculation,
  };
}
