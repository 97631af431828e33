/** One row of a list: its values, or what is wrong with it. `line` counts from 1. */
export type Row =
  { line: number; data: string; name: string | undefined; warning?: string } | { line: number; problem: string };

/** Takes the next row off the lines, of which there is at least one. An empty row is null. */
export type RowReader = () => Row | null;

/** The headers of the columns to take. */
export interface Columns {
  data: string;
  name: string | undefined;
}

/** Headers match whatever their letter case, and whatever spaces, hyphens or underscores they have. */
export function simplifyHeader(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}
