import type { NamesOnDisk, Slot } from '../names-on-disk.ts';
import { numberClashes } from './adding-numbers.ts';
import { blockClashes } from './blocking.ts';
import type { Party } from './claims.ts';

/** The usual case, and far cheaper to see than who gives up which name. */
function wantOnlyUnusedNames(parties: Party[], names: NamesOnDisk): boolean {
  const wanted = new Set<Slot>();
  for (const { claims } of parties) {
    for (const { folder, name } of claims) {
      const slot = names.slotOf(folder.location, name);
      if (slot.holders > 0 || wanted.has(slot)) return false;
      wanted.add(slot);
    }
  }
  return true;
}

/** Leaves every party either blocked, or with names that nothing else will have. */
export function settleClashes(parties: Party[], names: NamesOnDisk, onClash: 'block' | 'number'): void {
  if (!wantOnlyUnusedNames(parties, names)) (onClash === 'block' ? blockClashes : numberClashes)(parties, names);
}
