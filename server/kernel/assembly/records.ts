// A key record, in bytes, and its hash. Both are those of key-batch.ts.
export const HASH: i32 = 0;
export const POSITION: i32 = 4;
export const OWNER: i32 = 8;
export const SHEET_ROW: i32 = 12;
export const BYTE_LENGTH: i32 = 16;
export const KEY: i32 = 20;

export function recordEnd(record: usize): usize {
  return record + ((KEY + load<u32>(record, BYTE_LENGTH) + 3) & ~3);
}

export function hashOf(record: usize): i32 {
  const end = recordEnd(record);
  let hash = load<i32>(record, BYTE_LENGTH);
  for (let at = record + KEY; at < end; at += 4) {
    hash = (hash ^ load<i32>(at)) * 0x9e3779b1;
    hash ^= hash >>> 15;
  }
  hash *= 0x85ebca6b;
  return hash ^ (hash >>> 16);
}
