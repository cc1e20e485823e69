import { useEffect } from 'react';

/** A list's blank that is on the page now. */
export interface ListTarget {
  noun: string;
  /** The name of the list that it holds, if it has one. */
  holds?: string;
  send(files: File[]): void;
}

const targets = new Set<ListTarget>();

/** Where a file that was dropped beside the blanks may be meant to go. */
export const listTargets = (): ListTarget[] => [...targets];

export function useListTarget(target: ListTarget): void {
  useEffect(() => {
    targets.add(target);
    return () => void targets.delete(target);
  });
}
