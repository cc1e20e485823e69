export interface ChangedPart {
  start: string;
  removed: string;
  added: string;
  end: string;
}

/** Splits an edited text into what stayed at each end, and what was swapped between them. */
export function changedPart(before: string, after: string): ChangedPart {
  const [old, now] = [[...before], [...after]];
  const most = Math.min(old.length, now.length);
  let start = 0;
  while (start < most && old[start] === now[start]) start++;
  let end = 0;
  while (end < most - start && old[old.length - 1 - end] === now[now.length - 1 - end]) end++;
  return {
    start: now.slice(0, start).join(''),
    removed: old.slice(start, old.length - end).join(''),
    added: now.slice(start, now.length - end).join(''),
    end: now.slice(now.length - end).join(''),
  };
}
