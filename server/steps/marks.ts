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
