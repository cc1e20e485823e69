import { Buckets, Column } from '../../work/shelf/columns.ts';
import { numbered } from '../../work/shelf/iterables.ts';
import { type Claim, clash, type Parties } from './claims.ts';
import type { Folders } from './folders.ts';
import { Slots } from './slots.ts';

/** A blocked party keeps its old names, which blocks whoever wanted those, and so on down the chain. */
export function blockClashes(parties: Parties, folders: Folders): void {
  const slots = new Slots(folders.names, parties);
  // Claims are numbered through all the parties.
  const claimsOn = new Buckets();
  const [partyOf, placeInParty, claimCounts] = [new Column(), new Column(), new Column()];
  const doubtful: number[] = [];
  let claimCount = 0;
  for (const [number, party] of numbered(parties)) {
    for (const [place, claim] of party.blocked ? [] : party.claims.entries()) {
      const slot = slots.wantedBy(claim);
      partyOf.set(claimCount, number);
      placeInParty.set(claimCount, place);
      claimsOn.add(slot, claimCount++);
      if (claimCounts.add(slot, 1) === (slots.held(slot) > 0 ? 1 : 2)) doubtful.push(slot);
    }
  }

  const claimAt = (number: number): Claim => parties.at(partyOf.at(number)).claims[placeInParty.at(number)];
  function whyRefused(slot: number, rival: number | undefined): string | undefined {
    if (slots.held(slot) > 0) return 'that name is in use';
    return rival === undefined ? undefined : `${claimAt(rival).path} would get the same name`;
  }
  for (const slot of doubtful) {
    const claims = claimsOn.numbersIn(slot);
    for (const number of claims) {
      for (const party of parties.editing([partyOf.at(number)])) {
        const why = !party.blocked && whyRefused(slot, claims[claims[0] === number ? 1 : 0]);
        if (!why) continue;
        party.blocked = clash(party.claims[placeInParty.at(number)], why, folders);
        for (const kept of slots.oldOf(party)) if (slots.hold(kept) === 1) doubtful.push(kept);
      }
    }
  }
}
