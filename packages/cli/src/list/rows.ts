import type { TextOptions } from '../text.js';
import { type Lookahead, STARVED } from './lookahead.js';

/** A row's values, and the doubts about them. `line` counts from 1. */
export interface Ticket {
  line: number;
  data: string;
  name?: string;
  caption?: string;
  doubts: string[];
}

/** One row of a list, or what is wrong with it. */
export type Row = Ticket | { line: number; problem: string };

/** Takes the next line or lines, of which there is at least one. An empty row is null. */
export type RowReader = () => Row | null;

export interface ListOptions extends TextOptions {
  /** The headers of the columns to take. */
  data: string;
  name?: string;
  caption?: string;
  /** These settle what is otherwise inferred. */
  headerLine?: number;
  separator?: string;
  sheet?: string;
  /** The limit on a workbook and what it inflates to. */
  maxMegabytes?: number;
  /** Told if another line might have been the header, or another sheet the list. */
  onInferred?: (message: string) => void;
}

/** The headers of the columns that are asked for, the data's first. */
export function columnsOf({ data, name, caption }: ListOptions): string[] {
  return [data, name, caption].filter((column) => column !== undefined);
}

/** A row's values, given a way to get one by its column's header. */
export function valuesOf(options: ListOptions, valueIn: (column: string) => string): Omit<Ticket, 'line' | 'doubts'> {
  const [name, caption] = [options.name, options.caption].map((column) =>
    column === undefined ? column : valueIn(column),
  );
  return { data: valueIn(options.data), name, caption };
}

/** Headers match whatever their letter case, and whatever spaces, hyphens or underscores they have. */
export function simplifyHeader(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

/** The rows of some lines, each as soon as it has arrived. Each step of `feeding` adds lines. `start` reads the header. */
export async function* rowsOf(
  lines: Lookahead<unknown>,
  feeding: AsyncIterable<void>,
  start: () => RowReader,
): AsyncGenerator<Row> {
  let nextRow: RowReader | undefined;
  for await (const _ of feeding) {
    try {
      nextRow ??= start();
      while (lines.peek(0) !== undefined) {
        const row = nextRow();
        if (row) yield row;
      }
    } catch (error) {
      if (error !== STARVED) throw error;
    }
  }
}
