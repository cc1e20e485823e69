/** Of a cell that is not being compared with another, no more than this is looked at. */
export const MOST_CHARACTERS = 20_000;
/** Once a row has used this up, each further cell gets no more than a table shows of it. */
const ROW_CHARACTERS = 2 * MOST_CHARACTERS;
const LEAST_CHARACTERS = 200;
const BEFORE_A_CHANGE = 20;

export const isSecondHalf = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

export function excerpt(text: string, from: number, length: number): string {
  if (text.length <= length && from === 0) return text;
  const start = from + Number(isSecondHalf(text, from));
  const end = from + length + Number(isSecondHalf(text, from + length));
  // Joining with a `…` copies it. A slice would keep the whole text in memory.
  return [start > 0 ? '…' : '', text.slice(start, end), end < text.length ? '…' : ''].join('');
}

export function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return at;
}

/** Takes a row's cells in order, and puts `…` for the bulk of long ones. A difference from `counterpart` stays in view. */
export function cellShortener(): (cell: string, counterpart?: string) => string {
  let left = ROW_CHARACTERS;
  return (cell, counterpart = cell) => {
    const length = Math.min(Math.max(left, LEAST_CHARACTERS), MOST_CHARACTERS);
    left -= Math.min(Math.max(cell.length, counterpart.length), length);
    const change = cell === counterpart ? 0 : firstDifference(cell, counterpart);
    return excerpt(cell, change < length ? 0 : change - BEFORE_A_CHANGE, length);
  };
}

export function shortRow(cells: string[], other: string[] = cells): string[] {
  const shorten = cellShortener();
  return cells.map((cell, column) => shorten(cell, other[column]));
}
