import type { Progress } from '../work/progress.ts';
import { repeatable } from '../work/shelf/iterables.ts';
import type { ShelfList } from '../work/shelf/shelf-list.ts';
import type { Party } from './clashes/claims.ts';
import type { NameBatches, NewName } from './new-name.ts';

/** Enough that a time limit for each batch costs little, and so few that a batch is short-lived garbage. */
const BATCH_JOURNEYS = 1000;

/** Files that go through every step as one: one stem, one number, one folder, and all blocked if one is. */
export type Family = NewName[];

/** A family on its way through the steps. Folders go by their numbers. */
export interface Journey extends Party {
  family: Family;
  home: number;
  folder: number;
  /** The stem that it had when the present rename step began, if it takes part in that. */
  oldStem?: string;
}

/** It can be gone through again, and keeps what is done to the journeys. */
export type JourneyBatches = Iterable<Journey[]>;

export const goingAmong = (journeys: ShelfList<Journey>, progress: Progress): JourneyBatches =>
  repeatable(function* () {
    for (const batch of journeys.editingBatches(BATCH_JOURNEYS)) {
      progress.advance(0);
      yield batch.filter((journey) => !journey.blocked);
    }
  });

export function eachJourney(batches: JourneyBatches, work: (journey: Journey) => void): void {
  for (const batch of batches) for (const journey of batch) work(journey);
}

/** `flatMap` takes many times as long on a large folder. */
export function membersOf(journeys: Journey[]): NewName[] {
  const names: NewName[] = [];
  for (const { family } of journeys) for (const name of family) names.push(name);
  return names;
}

export const namesIn = (batches: JourneyBatches, choose: (batch: Journey[]) => NewName[]): NameBatches =>
  repeatable(function* () {
    for (const batch of batches) yield choose(batch);
  });

export function giveNumber({ family }: Journey, position: number): void {
  for (const name of family) name.position = position;
}
