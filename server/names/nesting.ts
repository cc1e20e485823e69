import path from 'node:path';
import { splitPath } from './checks.ts';
import type { Journey } from './journey.ts';
import { wholeName } from './new-name.ts';
import type { Placement } from './placement.ts';

// Where the things that are renamed and moved are folders, one may be inside another.

const pathOf = ({ family }: Journey): string => family[0].file.path;

const changes = ({ family: [name], folder, home, blocked }: Journey): boolean =>
  !blocked && (folder !== home || wholeName(name) !== name.oldName);

/** From the nearest on. */
function* foldersAbove(planned: string): Generator<string> {
  for (let end = planned.lastIndexOf('/'); end > 0; end = planned.lastIndexOf('/', end - 1))
    yield planned.slice(0, end);
}

function placesInUse(journeys: Journey[]): Set<string> {
  const places = new Set<string>();
  for (const { folder, home, blocked } of journeys) {
    if (blocked || folder === home) continue;
    for (let place = folder.location; !places.has(place); place = path.dirname(place)) places.add(place);
  }
  return places;
}

/** A folder that others move into stays as it is, and one inside a folder that changes goes along in it. */
export function keepNesting(journeys: Journey[]): void {
  const inUse = placesInUse(journeys);
  const changing = new Set<string>();
  for (const journey of journeys.toSorted((a, b) => pathOf(a).length - pathOf(b).length)) {
    const planned = pathOf(journey);
    if ([...foldersAbove(planned)].some((above) => changing.has(above))) journey.folder = journey.home;
    if (changes(journey) && inUse.has(journey.family[0].file.location)) {
      const message = `${planned} is where the folders are moved to, so it stays as it is.`;
      journey.blocked = { path: planned, problem: { code: 'is-destination', message } };
    }
    if (changes(journey)) changing.add(planned);
  }
}

/** Gives each folder the path that it has once those around it have theirs. */
export function giveFinalPaths(paths: string[], placements: Placement[]): void {
  const finals = new Map<string, string>();
  for (const number of [...paths.keys()].sort((a, b) => paths[a].length - paths[b].length)) {
    const [planned, placement] = [paths[number], placements[number]];
    if (placement.to === undefined) continue;
    const outer = [...foldersAbove(planned)].find((above) => finals.has(above));
    if (outer !== undefined) {
      const final = finals.get(outer) + splitPath(planned).folder.slice(outer.length) + splitPath(placement.to).name;
      placement.to = path.isAbsolute(final) ? path.normalize(final) : final;
    }
    finals.set(planned, placement.to);
  }
}
