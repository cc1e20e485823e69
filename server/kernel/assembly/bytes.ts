/** Reads up to fifteen bytes past each. */
export function haveSameBytes(one: usize, other: usize, length: usize): bool {
  for (let at: usize = 0; at < length; at += 16) {
    const differences = ~i8x16.bitmask(i8x16.eq(v128.load(one + at), v128.load(other + at)));
    if (<usize>ctz(differences) < min<usize>(16, length - at)) return false;
  }
  return true;
}

/** Copies sixteen bytes, with A to Z in lower case if asked. */
export function copyFolded(from: usize, to: usize, foldsCase: bool): void {
  const bytes = v128.load(from);
  const capitals = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(0x41)), i8x16.splat(26));
  v128.store(to, v128.or(bytes, v128.and(capitals, i8x16.splat(<i8>(foldsCase ? 0x20 : 0)))));
}
