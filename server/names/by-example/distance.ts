const MISSING = 0.6;
const OTHER_CASE = 0.25;

/** How far a name is from the wanted one. Missing text counts for less than text too many, since one rule can add it all. */
export function distance(from: string, to: string): number {
  if (from === to) return 0;
  const [foldedFrom, foldedTo] = [from.toLowerCase(), to.toLowerCase()];
  const row = Float64Array.from({ length: to.length + 1 }, (_, length) => length * MISSING);
  for (let old = 0; old < from.length; old++) {
    let diagonal = row[0]++;
    for (let wanted = 0; wanted < to.length; wanted++) {
      let best = Math.min(row[wanted + 1] + 1, row[wanted] + MISSING);
      if (from.charCodeAt(old) === to.charCodeAt(wanted)) best = Math.min(best, diagonal);
      else if (foldedFrom.charCodeAt(old) === foldedTo.charCodeAt(wanted)) best = Math.min(best, diagonal + OTHER_CASE);
      diagonal = row[wanted + 1];
      row[wanted + 1] = best;
    }
  }
  return row[to.length];
}
