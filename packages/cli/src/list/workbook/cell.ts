import { describeValue } from '@aztec-code/core/internal';
import { lostDigits, rounded } from '../spoilt.js';
import type { Shown } from './cell-format.js';
import type { Workbook } from './workbook.js';

/** A cell as its sheet stores it. */
export interface StoredCell {
  type: string;
  style: number;
  /** Its `v` element, and its inline string. */
  value?: string;
  inline?: string;
  isFormula: boolean;
}

/** What a cell shows, and what is wrong with it or may be. With a problem, the text is only what is stored. */
export interface Cell {
  text: string;
  flaw?: { problem: string } | { doubt: string };
}

const RECALCULATE = 'open the workbook in a spreadsheet program, recalculate it, and save it';
const BOOLEANS = new Map([
  ['0', 'FALSE'],
  ['false', 'FALSE'],
  ['1', 'TRUE'],
  ['true', 'TRUE'],
]);
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/;
/** The day from which a spreadsheet counts. */
const DAY_ZERO = '1899-12-30';
const MILLISECONDS_PER_DAY = 86_400_000;

function daysOf(text: string): number {
  const [isDate, day = DAY_ZERO, time = '00:00'] = ISO_DATE.exec(text) ?? [];
  return isDate ? (Date.parse(`${day}T${time}Z`) - Date.parse(DAY_ZERO)) / MILLISECONDS_PER_DAY : Number.NaN;
}

/** These are all the types of cell that are trusted. */
function show({ type, style }: StoredCell, stored: string, { formats, strings, isFrom1904 }: Workbook): Shown {
  const format = formats[style];
  const trimmed = stored.trim();
  if (type === 'e') return { problem: `a cell holds the error ${stored}` };
  if (!format) return { problem: "a cell's format is missing from the workbook" };
  if (type === 'n' && NUMBER.test(trimmed) && Number.isFinite(Number(trimmed)))
    return format.showNumber(trimmed, isFrom1904);
  if (type === 'd' && Number.isFinite(daysOf(trimmed))) return format.showDate(daysOf(trimmed));
  if (type === 'b' && BOOLEANS.has(trimmed)) return BOOLEANS.get(trimmed) as string;
  const text = type === 's' ? strings[Number(stored)] : ['str', 'inlineStr'].includes(type) ? stored : undefined;
  if (text !== undefined) return text && format.showText(text);
  if (type === 's') return { problem: "a cell's text is missing from the workbook" };
  return { problem: `a cell of the type ${describeValue(type)} cannot hold ${describeValue(stored)}` };
}

/** Libraries that write workbooks compute nothing. They store no result or 0, and ask for all to be recalculated. */
function formulaFlaw({ type, value }: StoredCell, stored: string, { needsRecalculation }: Workbook): Cell['flaw'] {
  const isEmptyText = type === 'str' && value !== undefined && !needsRecalculation;
  if ((stored === '' && !isEmptyText) || (needsRecalculation && stored === '0'))
    return { problem: `a formula has no stored result; ${RECALCULATE}` };
  return needsRecalculation ? { doubt: `a formula's stored result may be out of date; ${RECALCULATE}` } : undefined;
}

export function readCell(cell: StoredCell, workbook: Workbook): Cell {
  const { type, value, inline } = cell;
  const stored = inline || value || '';
  if (value && inline && value !== inline)
    return {
      text: stored,
      flaw: { problem: `a cell holds two values, ${describeValue(value)} and ${describeValue(inline)}` },
    };
  const text = stored && show(inline ? { ...cell, type: 'inlineStr' } : cell, stored, workbook);
  if (typeof text !== 'string')
    return { text: (type === 's' && workbook.strings[Number(stored)]) || stored, flaw: text };
  const flaw = cell.isFormula ? formulaFlaw(cell, stored, workbook) : undefined;
  // Libraries that write workbooks keep a digit or two more than a spreadsheet does, and then round too.
  const isRounded = type === 'n' && (lostDigits(stored) > 0 || Math.abs(Number(stored)) > Number.MAX_SAFE_INTEGER);
  return { text, flaw: flaw ?? (isRounded ? { doubt: rounded(text) } : undefined) };
}
