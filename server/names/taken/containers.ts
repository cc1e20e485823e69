/** Up to `length` bytes of a file, from `position`. */
export type ReadAt = (position: number, length: number) => Buffer;

/** Where a part's content lies in its file. */
export interface Part {
  type: string;
  start: number;
  end: number;
}

const MOST_PARTS = 1000;

/** The boxes of an MP4 or MOV file that lie side by side within a part. */
export function boxesIn(read: ReadAt, within: Omit<Part, 'type'>): Part[] {
  const boxes: Part[] = [];
  for (let at = within.start; at + 8 <= within.end && boxes.length < MOST_PARTS; ) {
    const head = read(at, 16);
    if (head.length < 8) break;
    const isLong = head.readUInt32BE(0) === 1 && head.length === 16;
    const size = isLong ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0) || within.end - at;
    if (size < 8) break;
    boxes.push({ type: head.toString('latin1', 4, 8), start: at + (isLong ? 16 : 8), end: at + size });
    at += size;
  }
  return boxes;
}

/** The chunks of a WebP file. */
export function chunksIn(read: ReadAt): Part[] {
  const chunks: Part[] = [];
  for (let at = 12, head = read(at, 8); head.length === 8 && chunks.length < MOST_PARTS; head = read(at, 8)) {
    const size = head.readUInt32LE(4);
    chunks.push({ type: head.toString('latin1', 0, 4), start: at + 8, end: at + 8 + size });
    at += 8 + size + (size % 2);
  }
  return chunks;
}
