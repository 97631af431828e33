import type { TextOptions } from '../text.js';
import { type Lookahead, STARVED } from './lookahead.js';

/** One row of a list: its values and the doubts about them, or what is wrong with it. `line` counts from 1. */
export type Row = { line: number; data: string; name?: string; doubts: string[] } | { line: number; problem: string };

/** Takes the next line or lines, of which there is at least one. An empty row is null. */
export type RowReader = () => Row | null;

export interface ListOptions extends TextOptions {
  /** The headers of the columns to take. */
  data: string;
  name?: string;
  /** These settle what is otherwise inferred. */
  headerLine?: number;
  separator?: string;
  sheet?: string;
  /** The limit on a workbook and what it inflates to. */
  maxMegabytes?: number;
  /** Told if another line might have been the header. */
  onInferred?: (message: string) => void;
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
