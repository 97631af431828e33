import { zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text: string): string => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const relations = (targets: string[][]): string =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([kind, target], i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

type Cell =
  string | number | { value: number | string; format: string } | { text: string; format: string } | { xml: string };
type Files = Record<string, string | Uint8Array>;

/**
 * An .xlsx file with these sheets, each an array of rows. A cell is a string, a number, `{ value, format }`,
 * `{ text, format }`, or `{ xml }` with all that follows its `<c r="A1"`. `edit` may change the text of each part.
 */
export function workbookOf(
  sheets: Record<string, Cell[][]>,
  parts: Files = {},
  edit = (xml: string): string => xml,
): Buffer {
  const [strings, formats] = [new Map<string, number>(), new Map<string, number>()];
  const indexIn = (map: Map<string, number>, key: string): number => map.get(key) ?? map.set(key, map.size).size - 1;
  const cellOf = (cell: Cell): string => {
    if (typeof cell === 'string') return ` t="s"><v>${indexIn(strings, cell)}</v>`;
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    if ('xml' in cell) return cell.xml;
    return ` s="${indexIn(formats, cell.format) + 1}"${'text' in cell ? cellOf(cell.text) : `><v>${cell.value}</v>`}`;
  };
  const rowOf = (row: Cell[], y: number): string =>
    `<row r="${y + 1}">${row.map((cell, x) => (cell === '' ? '' : `<c r="${String.fromCharCode(65 + x)}${y + 1}"${cellOf(cell)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const files: Files = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, i) => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
  };
  for (const [i, name] of names.entries())
    files[`xl/worksheets/sheet${i + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${sheets[name].map(rowOf).join('')}</sheetData></worksheet>`;
  files['xl/sharedStrings.xml'] =
    `<sst xmlns="${MAIN}">${[...strings.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`).join('')}</sst>`;
  const codes = [...formats.keys()];
  files['xl/styles.xml'] =
    `<styleSheet xmlns="${MAIN}"><numFmts>${codes.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${escaped(code)}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/>${codes.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join('')}</cellXfs></styleSheet>`;
  for (const name in files) files[name] = edit(files[name] as string);
  return zipOf({ ...files, ...parts });
}

export const zipOf = (files: Files): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))),
  );
