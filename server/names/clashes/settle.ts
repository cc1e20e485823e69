import { Column } from '../../work/shelf/columns.ts';
import { numberClashes } from './adding-numbers.ts';
import { blockClashes } from './blocking.ts';
import type { Parties } from './claims.ts';
import type { Folders } from './folders.ts';

/** The usual case, and far cheaper to see than who gives up which name. */
function wantOnlyUnusedNames(parties: Parties, { names }: Folders): boolean {
  const wanted = new Column();
  for (const { claims } of parties) {
    for (const { folder, name } of claims) {
      const slot = names.slotOf(folder, name);
      if (names.holders(slot) > 0 || wanted.add(slot, 1) > 1) return false;
    }
  }
  return true;
}

/** Leaves every party either blocked, or with names that nothing else will have. */
export function settleClashes(parties: Parties, folders: Folders, onClash: 'block' | 'number'): void {
  if (!wantOnlyUnusedNames(parties, folders)) (onClash === 'block' ? blockClashes : numberClashes)(parties, folders);
}
