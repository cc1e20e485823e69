import { stemWithin } from '../characters.ts';
import { nameKey, whyInvalid } from '../checks.ts';
import { wholeName } from '../new-name.ts';
import { type Claim, invalidName, type Party } from './claims.ts';
import type { Folder } from './folders.ts';
import { type Slot, Slots } from './slots.ts';

const oldSlots = ({ leaves, claims }: Party, slots: Slots): Slot[] =>
  leaves ? claims.map(({ oldName }) => slots.at(leaves, oldName)) : [];

/** The usual case, and far cheaper to see than who gives up which name. */
function wantOnlyUnusedNames(parties: Party[]): boolean {
  const wanted = new Map<Folder, Set<string>>();
  for (const { claims } of parties) {
    for (const { folder, name } of claims) {
      const key = nameKey(name);
      const keys = wanted.get(folder) ?? new Set();
      const known = keys.size;
      if (known === 0) wanted.set(folder, keys);
      if (folder.holders(key) > 0 || keys.add(key).size === known) return false;
    }
  }
  return true;
}

/** The names as they are once every party that is not blocked has left. */
function vacated(parties: Party[]): Slots {
  const slots = new Slots();
  for (const party of parties) {
    if (!party.blocked) for (const slot of oldSlots(party, slots)) slot.held--;
  }
  return slots;
}

function block(claim: Claim, why: string): void {
  const message = `${claim.path} cannot become ${claim.folder.prefix}${claim.name}, because ${why}. Choose another name, or have clashes numbered.`;
  claim.party.blocked = { path: claim.path, problem: { code: 'name-clash', message } };
}

function whyRefused(claim: Claim, slot: Slot): string | undefined {
  if (slot.held > 0) return 'that name is in use';
  const rival = slot.claims[slot.claims[0] === claim ? 1 : 0];
  return rival && `${rival.path} would get the same name`;
}

/** A blocked party keeps its old names, which blocks whoever wanted those, and so on down the chain. */
function blockClashes(parties: Party[]): void {
  const slots = vacated(parties);
  const doubtful: Slot[] = [];
  for (const party of parties) {
    for (const claim of party.blocked ? [] : party.claims) {
      const slot = slots.at(claim.folder, claim.name);
      if (slot.claims.push(claim) === (slot.held > 0 ? 1 : 2)) doubtful.push(slot);
    }
  }
  for (const slot of doubtful) {
    for (const claim of slot.claims) {
      const why = !claim.party.blocked && whyRefused(claim, slot);
      if (!why) continue;
      block(claim, why);
      for (const kept of oldSlots(claim.party, slots)) if (++kept.held === 1) doubtful.push(kept);
    }
  }
}

function numbered({ stem, extension, most = Infinity }: Claim, number: number): string {
  const ending = ` (${number})${extension}`;
  return stemWithin(most, stem, ending) + ending;
}

/** Takes all of a party's names, or none if one is not free. */
function take({ claims }: Party, slots: Slots): boolean {
  const wanted = claims.map((claim) => slots.at(claim.folder, claim.name));
  if (wanted.some((slot) => slot.held > 0)) return false;
  for (const slot of wanted) slot.held++;
  return true;
}

/** Returns whether a party had to be blocked, in which case its old names are no longer free and all is to do again. */
function numberClashes(parties: Party[]): boolean {
  const slots = vacated(parties);
  const going = parties.filter((party) => !party.blocked);
  for (const party of going) for (const claim of party.claims) claim.name = wholeName(claim);
  // Plain names go first, so that no automatic `day (2)` takes the name that another file asked for.
  const clashing = going.filter((party) => !take(party, slots));

  const lastNumbers = new Map<Slot, number>();
  let blockedAny = false;
  for (const party of clashing) {
    const first = slots.at(party.claims[0].folder, party.claims[0].name);
    let number = lastNumbers.get(first) ?? 1;
    do {
      number++;
      for (const claim of party.claims) claim.name = numbered(claim, number);
    } while (!take(party, slots));
    lastNumbers.set(first, number);

    for (const { path, name } of party.claims) {
      const why = whyInvalid(name);
      if (why) party.blocked = { path, problem: invalidName(path, name, why) };
    }
    blockTwins(party);
    blockedAny ||= party.blocked !== undefined;
  }
  return blockedAny;
}

/** No number can part two claims of one party, since they would share it. */
function blockTwins({ claims }: Party): void {
  if (claims.length < 2) return;
  const seen = new Map<string, Claim>();
  for (const claim of claims) {
    const key = claim.folder.prefix + nameKey(claim.name);
    const twin = seen.get(key);
    if (twin) block(claim, `${twin.path} would get the same name`);
    seen.set(key, claim);
  }
}

/** Leaves every party either blocked, or with names that nothing else will have. */
export function settleClashes(parties: Party[], onClash: 'block' | 'number'): void {
  if (wantOnlyUnusedNames(parties)) return;
  if (onClash === 'block') {
    blockClashes(parties);
    return;
  }
  for (const party of parties) if (!party.blocked) blockTwins(party);
  while (numberClashes(parties));
}
