import { KEY_STARTS, KEYS, STARTS } from './layout';
import { BYTE_LENGTH, KEY } from './records';

const AT_SIGN: i32 = 0x40;
const BETWEEN_CELLS: i32 = 0xff;

/** A bit for each of sixteen bytes that a plain address seldom has, and that may stand around or between addresses. */
function otherBytes(bytes: v128): i32 {
  const low = v128.andnot(i8x16.le_s(bytes, i8x16.splat(0x2c)), i8x16.eq(bytes, i8x16.splat(0x2b)));
  const signs = i8x16.le_u(i8x16.sub(bytes, i8x16.splat(0x3a)), i8x16.splat(4));
  const brackets = v128.or(i8x16.eq(bytes, i8x16.splat(0x5b)), i8x16.eq(bytes, i8x16.splat(0x5d)));
  return i8x16.bitmask(v128.or(v128.or(low, signs), v128.or(brackets, i8x16.eq(bytes, i8x16.splat(0x7c)))));
}

function isPlain(start: i32, length: i32): bool {
  for (let done = 0; done < length; done += 16) {
    const others = otherBytes(v128.load(start + done));
    if (others !== 0 && ctz(others) < length - done) return false;
  }
  return true;
}

function mixesAddress(start: i32, length: i32, isByCell: bool): bool {
  let hasAt = false;
  let hasOther = false;
  for (let at = start; at < start + length; at++) {
    const byte = <i32>load<u8>(at);
    if (isByCell && byte === BETWEEN_CELLS) hasAt = hasOther = false;
    else if (byte === AT_SIGN) hasAt = true;
    else if (otherBytes(i8x16.splat(<i8>byte)) !== 0) hasOther = true;
    if (hasAt && hasOther) return true;
  }
  return false;
}

/** After `readKeys`: lists at `STARTS` the keys that may hold more than one plain address, and returns how many. */
export function findMixedKeys(count: i32, isByCell: bool): i32 {
  let found = 0;
  for (let index = 0; index < count; index++) {
    const record = KEYS + (load<i32>(index << 2, KEY_STARTS) << 2);
    const length = load<i32>(record, BYTE_LENGTH);
    if (isPlain(record + KEY, length) || !mixesAddress(record + KEY, length, isByCell)) continue;
    store<i32>(found++ << 2, index, STARTS);
  }
  return found;
}
