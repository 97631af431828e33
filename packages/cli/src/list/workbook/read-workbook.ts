import { Exception } from '@aztec-code/core';
import { describeValue } from '@aztec-code/core/internal';
import { Allowance, causeOf, FileException, need, openZip, toLimits } from '@aztec-code/files';
import type { Chunks } from '../../text.js';
import { NoHeaderException } from '../header.js';
import { type ListOptions, type Row, simplifyHeader } from '../rows.js';
import { readSheet } from './sheet.js';
import { openWorkbook, type Workbook } from './workbook.js';

type Sheet = Workbook['sheets'][number];

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => describeValue(name)).join(', ');

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => simplifyHeader(name) === simplifyHeader(wanted));
  if (sheet) return sheet;
  throw new FileException(`no sheet is named ${describeValue(wanted)}; the workbook has ${namesOf(sheets)}`);
}

/** The one sheet in view that has the columns, and a row under them. */
async function sheetWithColumns(all: Sheet[], peek: (sheet: Sheet) => AsyncGenerator<Row>): Promise<Sheet> {
  if (all.length === 1) return all[0];
  const [having, reasons]: [Sheet[], string[]] = [[], []];
  for (const sheet of all) {
    const rows = peek(sheet);
    try {
      if (sheet.isHidden || (await rows.next()).done)
        reasons.push(`${namesOf([sheet])}: it ${sheet.isHidden ? 'is hidden' : 'has no rows'}`);
      else having.push(sheet);
    } catch (error) {
      if (error instanceof NoHeaderException) reasons.push(`${namesOf([sheet])}: ${error.message}`);
      else having.push(sheet);
    }
    await rows.return(undefined);
  }
  if (having.length === 1) return having[0];
  throw new FileException(
    having.length > 1
      ? `the sheets ${namesOf(having)} all have the columns; --sheet names one`
      : `no sheet has the columns. ${reasons.slice(0, 5).join('. ')}`,
  );
}

/** The rows of an .xlsx file. The file, its shared texts and one sheet are held in memory. */
export async function* readWorkbook(chunks: Chunks, options: ListOptions): AsyncGenerator<Row> {
  const allowance = new Allowance(toLimits({ maxMegabytes: options.maxMegabytes }));
  const parts: Buffer[] = [];
  for await (const chunk of chunks) {
    allowance.takeBytes(chunk.length);
    parts.push(chunk);
  }
  try {
    const workbook = await openWorkbook(await openZip(Buffer.concat(parts.splice(0)), allowance));
    const numfmt = await need('reading a workbook', 'numfmt', import('numfmt'));
    const peek = ({ path }: Sheet): AsyncGenerator<Row> =>
      readSheet(workbook, path, numfmt, { ...options, onInferred: undefined });
    const { sheets } = workbook;
    const { path } =
      options.sheet === undefined ? await sheetWithColumns(sheets, peek) : namedSheet(sheets, options.sheet);
    yield* readSheet(workbook, path, numfmt, options);
  } catch (error) {
    if (error instanceof Exception) throw error;
    throw new FileException(`this is no .xlsx workbook, or a damaged one (${causeOf(error)}); save the sheet as CSV`, {
      cause: error,
    });
  }
}
