import type { NamesOnDisk, Slot } from '../names-on-disk.ts';
import { type Claim, clash, type Party } from './claims.ts';
import { Slots } from './slots.ts';

/** A blocked party keeps its old names, which blocks whoever wanted those, and so on down the chain. */
export function blockClashes(parties: Party[], names: NamesOnDisk): void {
  const slots = new Slots(names, parties);
  const claimsOn = new Map<Slot, { party: Party; claim: Claim }[]>();
  const doubtful: Slot[] = [];
  for (const party of parties) {
    for (const claim of party.blocked ? [] : party.claims) {
      const slot = slots.wantedBy(claim);
      const rivals = claimsOn.get(slot) ?? [];
      claimsOn.set(slot, rivals);
      if (rivals.push({ party, claim }) === (slots.held(slot) > 0 ? 1 : 2)) doubtful.push(slot);
    }
  }

  for (const slot of doubtful) {
    const rivals = claimsOn.get(slot) ?? [];
    for (const [at, { party, claim }] of rivals.entries()) {
      const rival = rivals.at(at === 0 ? 1 : 0);
      const why = slots.held(slot) > 0 ? 'that name is in use' : rival && `${rival.claim.path} would get the same name`;
      if (party.blocked || !why) continue;
      party.blocked = clash(claim, why);
      for (const kept of slots.oldOf(party)) if (slots.hold(kept) === 1) doubtful.push(kept);
    }
  }
}
