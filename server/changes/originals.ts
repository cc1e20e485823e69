import type { Store } from './disk.ts';
import type { Journal } from './entry.ts';
import { backupFile } from './journal.ts';

/** Where each file that an applied job replaced, moved or trashed is now. */
export function originalPlaces(store: Store, applied: Journal): Map<string, string> {
  const places = new Map<string, string>();
  for (const { from, to } of applied.entries) {
    const place = from?.backup ? backupFile(store, from.backup) : to;
    if (from && place !== undefined) places.set(from.location, place);
  }
  return places;
}
