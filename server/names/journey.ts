import type { Party } from './clashes/claims.ts';
import type { Folder } from './clashes/folders.ts';
import type { NewName } from './new-name.ts';

/** Files that go through every step as one: one stem, one number, one folder, and all blocked if one is. */
export type Family = NewName[];

/** A family on its way through the steps. */
export interface Journey extends Party {
  family: Family;
  home: Folder;
  folder: Folder;
}

/** `flatMap` takes many times as long on a large folder. */
export function membersOf(journeys: Journey[]): NewName[] {
  const names: NewName[] = [];
  for (const { family } of journeys) for (const name of family) names.push(name);
  return names;
}

export function giveNumbers(journeys: Journey[]): void {
  for (const [position, { family }] of journeys.entries()) for (const name of family) name.position = position;
}
