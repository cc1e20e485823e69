import { stemWithin } from '../characters.ts';
import { nameKey, whyInvalid } from '../checks.ts';
import { wholeName } from '../new-name.ts';
import { type Claim, invalidName, type Party } from './claims.ts';
import { type Slot, Slots } from './slots.ts';

/** The names as they are once every party that is not blocked has left. */
function vacated(parties: Party[]): Slots {
  const slots = new Slots();
  for (const party of parties) {
    if (!party.blocked) for (const place of party.leaves) slots.at(place).held--;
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
  const claims = parties.flatMap((party) => (party.blocked ? [] : party.claims));
  const wanted = claims.map((claim) => slots.at(claim));
  wanted.forEach((slot, index) => void slot.claims.push(claims[index]));

  const doubtful = [...new Set(wanted.filter((slot) => slot.held > 0 || slot.claims.length > 1))];
  for (const slot of doubtful) {
    for (const claim of slot.claims) {
      const why = !claim.party.blocked && whyRefused(claim, slot);
      if (!why) continue;
      block(claim, why);
      for (const place of claim.party.leaves) {
        const kept = slots.at(place);
        if (++kept.held === 1) doubtful.push(kept);
      }
    }
  }
}

function numbered({ stem, extension, most = Infinity }: Claim, number: number): string {
  const ending = ` (${number})${extension}`;
  return stemWithin(most, stem, ending) + ending;
}

/** Takes all of a party's names, or none if one is not free. */
function take({ claims }: Party, slots: Slots): boolean {
  const wanted = claims.map((claim) => slots.at(claim));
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
    const first = slots.at(party.claims[0]);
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
  if (onClash === 'block') {
    blockClashes(parties);
    return;
  }
  for (const party of parties) if (!party.blocked) blockTwins(party);
  while (numberClashes(parties));
}
