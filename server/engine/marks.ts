// What happened to a row is two numbers. The first is built here, and is 0 for a row that no step touched. The second
// is the step's own: the sheet row of a duplicate or of a list's entry.

const STEP_BITS = 0x3f;
const EDITED = 0x40;
const DETAIL_SHIFT = 8;

/** `detail` is the step's own too, and below 2²⁴. */
export const removalMark = (step: number, detail = 0): number => ((detail << DETAIL_SHIFT) | (step + 1)) >>> 0;
export const editMark = (step: number): number => EDITED | (step + 1);

export const isEdit = (mark: number): boolean => (mark & EDITED) !== 0;
export const isRemoval = (mark: number): boolean => mark !== 0 && !isEdit(mark);
export const stepOf = (mark: number): number => (mark & STEP_BITS) - 1;
export const detailOf = (mark: number): number => mark >>> DETAIL_SHIFT;

/** Lists the rows that have a mark, where each row has `stride` numbers. It has no branch that a processor could guess wrong. */
export function placesOfMarks(numbers: Uint32Array, stride: number, into: Uint32Array): Uint32Array {
  let count = 0;
  for (let row = 0, at = 0; at < numbers.length; row++, at += stride) {
    into[count] = row;
    count += (numbers[at] | -numbers[at]) >>> 31;
  }
  return into.subarray(0, count);
}
