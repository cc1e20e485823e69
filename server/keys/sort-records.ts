// A record is the key's length, the value's length, the key padded with zeros to whole words, and the value.
export const KEY_AT = 8;

/** Records in order. `view` and `at` give one, which is good only until the next. */
export interface RecordCursor {
  view: DataView;
  at: number;
  /** Returns false at the end. */
  next(): boolean;
}

export const valueStart = (view: DataView, at: number): number => at + KEY_AT + view.getUint32(at);
export const recordEnd = (view: DataView, at: number): number => valueStart(view, at) + view.getUint32(at + 4);

export function compareKeys(a: DataView, aAt: number, b: DataView, bAt: number): number {
  const end = KEY_AT + Math.min(a.getUint32(aAt), b.getUint32(bAt));
  for (let at = KEY_AT; at < end; at += 4) {
    const difference = a.getUint32(aAt + at) - b.getUint32(bAt + at);
    if (difference !== 0) return difference;
  }
  return a.getUint32(aAt) - b.getUint32(bAt);
}
