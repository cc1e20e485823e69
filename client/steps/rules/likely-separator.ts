const SEPARATORS = [' - ', '_', '-', ' ', ','];

/** What stands between the parts of most of these names. */
export function likelySeparator(names: string[]): string {
  const uses = SEPARATORS.map((separator) => names.filter((name) => name.includes(separator)).length);
  const most = Math.max(...uses);
  return most === 0 ? '_' : SEPARATORS[uses.indexOf(most)];
}
