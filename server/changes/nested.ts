/*
 * Folders move whole, each by one rename, and those inside others go first. So an entry gives both of its paths as they
 * are while the folders around it still have their old names, and taking moves back in reverse finds them so again.
 */
import path from 'node:path';
import { type Entry, isFolder, type Journal, temporaryName } from './entry.ts';

/** From a path as it was to where it is once some of the folders above it have moved. */
export type Relocate = (location: string) => string;

/** `moved` gives the new places of folders, by their old ones. */
function relocating(moved: Map<string, string>): Relocate {
  if (moved.size === 0) return (location) => location;
  const relocate: Relocate = (location) => {
    const above = path.dirname(location);
    return above === location ? location : path.join(relocate(moved.get(above) ?? above), path.basename(location));
  };
  return relocate;
}

function placesOf(
  entries: Entry[],
  placeOf: (entry: Entry, from: string, index: number) => string | undefined,
): Map<string, string> {
  const places = new Map<string, string>();
  for (const [index, entry] of entries.entries()) {
    const place = entry.from && isFolder(entry.from) ? placeOf(entry, entry.from.location, index) : undefined;
    if (entry.from && place !== undefined) places.set(entry.from.location, place);
  }
  return places;
}

/** While the folders that open cycles stand aside. */
export const whileAside = (journal: Journal): Relocate =>
  relocating(
    placesOf(journal.entries, ({ early }, from, index) =>
      early ? temporaryName(journal, index, from, 'old') : undefined,
    ),
  );

export const afterMoves = ({ entries }: Journal): Relocate => relocating(placesOf(entries, ({ to }) => to));

/** How many of these folders a location is in. */
export function depthAmong(folders: Set<string>, location: string): number {
  const above = path.dirname(location);
  return above === location ? 0 : Number(folders.has(above)) + depthAmong(folders, above);
}

/** Keeps the order of those that are equally deep, and so that of every chain. */
export function innerFirst(entries: Entry[]): Entry[] {
  const folders = new Set(placesOf(entries, (_, from) => from).keys());
  if (folders.size === 0) return entries;
  const depths = new Map(entries.map((entry) => [entry, depthAmong(folders, entry.from?.location ?? '')]));
  return entries.toSorted((a, b) => (depths.get(b) ?? 0) - (depths.get(a) ?? 0));
}

/** For each folder that is written in, every name that it has on the way. */
export function namesOfFolders(journal: Journal): string[][] {
  if (journal.format === 1) return journal.folders.map((folder) => [folder]);
  const stages = [whileAside(journal), afterMoves(journal)];
  return journal.folders.map((folder) => [
    ...new Set([folder, ...stages.map((relocate) => path.dirname(relocate(path.join(folder, 'any'))))]),
  ]);
}

/** The folders that are written in and never move. */
export const fixedFolders = (journal: Journal): Journal => ({
  ...journal,
  folders: namesOfFolders(journal).flatMap((names) => (names.length === 1 ? names : [])),
});
