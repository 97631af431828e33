import { Exception } from '@aztec-code/core';
import { describeValue } from '@aztec-code/core/internal';
import { Allowance, causeOf, FileException, openZip, toLimits } from '@aztec-code/files';
import type { Chunks } from '../../text.js';
import { type Cells, type Grid, NO_SEPARATOR } from '../grid.js';
import { NoHeaderException } from '../header.js';
import { Lookahead } from '../lookahead.js';
import { type ListOptions, type Row, simplifyHeader } from '../rows.js';
import { tableRows } from '../table.js';
import { readSheet } from './sheet.js';
import { openWorkbook, type Workbook } from './workbook.js';

type Sheet = Workbook['sheets'][number];

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => describeValue(name)).join(', ');

function* rowsIn(sheet: Cells[], options: ListOptions): Generator<Row> {
  const lines = new Lookahead<Cells>();
  lines.add(sheet, true);
  const grid: Grid = { lines, separators: [NO_SEPARATOR], at: (ahead) => lines.peek(ahead) };
  const nextRow = tableRows(grid, options);
  while (lines.peek(0) !== undefined) {
    const row = nextRow();
    if (row) yield row;
  }
}

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => simplifyHeader(name) === simplifyHeader(wanted));
  if (sheet) return sheet;
  throw new FileException(`no sheet is named ${describeValue(wanted)}; the workbook has ${namesOf(sheets)}`);
}

/** Why a sheet is not the list, or undefined if it has the columns and a row under them. */
function whyNoList(sheet: Cells[], options: ListOptions): string | undefined {
  try {
    return rowsIn(sheet, { ...options, onInferred: undefined }).next().done ? 'it has no rows' : undefined;
  } catch (error) {
    return error instanceof NoHeaderException ? error.message : undefined;
  }
}

/** The rows of the one sheet in view that has the columns. */
async function sheetWithColumns(workbook: Workbook, options: ListOptions): Promise<Cells[]> {
  const [shown, hidden, reasons]: [Sheet[], Sheet[], string[]] = [[], [], []];
  let chosen: Cells[] = [];
  for (const sheet of workbook.sheets) {
    const rows = await readSheet(workbook, sheet.path);
    if (workbook.sheets.length === 1) return rows;
    const reason = whyNoList(rows, options);
    if (reason || sheet.isHidden) reasons.push(`${namesOf([sheet])}: ${reason ?? 'it is hidden'}`);
    if (!reason) (sheet.isHidden ? hidden : shown).push(sheet);
    if (!reason && !sheet.isHidden) chosen = rows;
  }
  if (shown.length === 0) throw new FileException(`no sheet has the columns. ${reasons.slice(0, 5).join('. ')}`);
  if (shown.length > 1) throw new FileException(`the sheets ${namesOf(shown)} all have the columns; --sheet names one`);
  if (hidden.length > 0)
    options.onInferred?.(
      `the sheet ${namesOf(shown)} was taken, though the hidden ${namesOf(hidden)} has the columns too; --sheet settles it`,
    );
  return chosen;
}

/** The rows of an .xlsx file. The file, its shared texts and the sheet are held in memory. */
export async function* readWorkbook(chunks: Chunks, options: ListOptions): AsyncGenerator<Row> {
  const allowance = new Allowance(toLimits({ maxMegabytes: options.maxMegabytes }));
  const parts: Buffer[] = [];
  for await (const chunk of chunks) {
    allowance.takeBytes(chunk.length);
    parts.push(chunk);
  }
  try {
    const workbook = await openWorkbook(await openZip(Buffer.concat(parts.splice(0)), allowance));
    const sheet =
      options.sheet === undefined
        ? await sheetWithColumns(workbook, options)
        : await readSheet(workbook, namedSheet(workbook.sheets, options.sheet).path);
    yield* rowsIn(sheet, options);
  } catch (error) {
    if (error instanceof Exception) throw error;
    throw new FileException(`this is no .xlsx workbook, or a damaged one (${causeOf(error)}); save the sheet as CSV`, {
      cause: error,
    });
  }
}
