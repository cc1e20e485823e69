import { stemWithin } from '../characters.ts';
import { nameKey, whyInvalid } from '../checks.ts';
import type { NamesOnDisk, Slot } from '../names-on-disk.ts';
import { wholeName } from '../new-name.ts';
import { type Claim, clash, invalidName, type Party } from './claims.ts';
import { Slots } from './slots.ts';

function withNumber({ stem, extension, most = Infinity }: Claim, number: number): string {
  const ending = ` (${number})${extension}`;
  return stemWithin(most, stem, ending) + ending;
}

/** Takes all of a party's names, or none if one is not free. */
function take({ claims }: Party, slots: Slots): boolean {
  const wanted = claims.map((claim) => slots.wantedBy(claim));
  if (wanted.some((slot) => slots.held(slot) > 0)) return false;
  for (const slot of wanted) slots.hold(slot);
  return true;
}

/** No number can part two claims of one party, since they would share it. */
function blockTwins(party: Party): void {
  if (party.claims.length < 2) return;
  const seen = new Map<string, Claim>();
  for (const claim of party.claims) {
    const key = `${claim.folder.location}/${nameKey(claim.name)}`;
    const twin = seen.get(key);
    if (twin) party.blocked = clash(claim, `${twin.path} would get the same name`);
    seen.set(key, claim);
  }
}

/** Returns whether a party had to be blocked, in which case its old names are no longer free and all is to do again. */
function giveNumbers(parties: Party[], names: NamesOnDisk): boolean {
  const slots = new Slots(names, parties);
  // Plain names go first, so that no automatic `day (2)` takes the name that another file asked for.
  const clashing = parties.filter((party) => {
    if (party.blocked) return false;
    for (const claim of party.claims) claim.name = wholeName(claim);
    return !take(party, slots);
  });

  const lastNumbers = new Map<Slot, number>();
  let blockedAny = false;
  for (const party of clashing) {
    const first = slots.wantedBy(party.claims[0]);
    let number = lastNumbers.get(first) ?? 1;
    do {
      number++;
      for (const claim of party.claims) claim.name = withNumber(claim, number);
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

export function numberClashes(parties: Party[], names: NamesOnDisk): void {
  for (const party of parties) if (!party.blocked) blockTwins(party);
  while (giveNumbers(parties, names));
}
