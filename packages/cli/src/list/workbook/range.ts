/** A sheet has no more. */
export const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];

/** A rectangle of cells, by the indexes of its first and last rows and columns. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The index of the column in a cell's name, such as AB12. It is -1 if the name has none. */
export function columnOf(name: string): number {
  let column = 0;
  for (let i = 0; name.charCodeAt(i) > 64; i++) column = 26 * column + (name.charCodeAt(i) & 31);
  return column - 1;
}

const rowOf = (name: string): number => Number(name.replace(/\D/g, '')) - 1;

/** The range that a reference such as B2:D9, B:B or B2 names. */
export function rangeOf(reference: string): Range {
  const [first, last = first] = reference.replaceAll('$', '').split(':');
  return {
    top: Math.max(0, rowOf(first)),
    left: Math.max(0, columnOf(first)),
    bottom: rowOf(last) < 0 ? MAX_ROWS - 1 : rowOf(last),
    right: columnOf(last) < 0 ? MAX_COLUMNS - 1 : columnOf(last),
  };
}
