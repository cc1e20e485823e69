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

function stirred(lanes: v128): v128 {
  const product = i32x4.mul(lanes, i32x4.splat(0x9e3779b1));
  return v128.xor(product, i32x4.shr_u(product, 15));
}

export function hashOf(record: usize): i32 {
  const length = load<i32>(record, BYTE_LENGTH);
  let lanes = i32x4.splat(length);
  for (let done = 0; done < length; done += 16) {
    const isInKey = i32x4.gt_s(i32x4.splat(length - done), i32x4(0, 4, 8, 12));
    lanes = stirred(v128.xor(lanes, v128.and(v128.load(record + done, KEY), isInKey)));
  }
  lanes = i32x4.mul(lanes, i32x4(0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f, 0x165667b1));
  lanes = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  const sum = i32x4.extract_lane(lanes, 0) + i32x4.extract_lane(lanes, 1);
  const hash = (sum ^ (sum >>> 15)) * 0x85ebca6b;
  return hash ^ (hash >>> 16);
}
