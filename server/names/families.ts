import type { SourceFile } from '../sources/source-file.ts';
import { Buckets } from '../work/shelf/columns.ts';
import { numbered } from '../work/shelf/iterables.ts';
import { mapped, type Sequence } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import { TextIndex } from '../work/shelf/text-index.ts';
import { nameKey, splitPath } from './checks.ts';
import type { Family } from './journey.ts';
import { type NewName, startingName } from './new-name.ts';

/** One family for each stem in each folder, in the order of their first files. `a.jpg.xmp` goes with `a.jpg`. */
function* byStem(given: Sequence<NewName>, shelf: Shelf): Generator<Family> {
  const names = shelf.list<NewName>().pushAll(given);
  const byPath = TextIndex.over(names.length, (number) => names.at(number).file.path);
  const stems = shelf.numbering();
  const members = new Buckets();
  for (const [number, name] of numbered(names.editing())) {
    const owner = name.extension ? byPath.find(name.file.path.slice(0, -name.extension.length)) : undefined;
    if (owner !== undefined) {
      const { stem } = names.at(owner);
      [name.stem, name.extension] = [stem, name.stem.slice(stem.length) + name.extension];
    }
    members.add(stems.numberOf(splitPath(name.file.path).folder + nameKey(name.stem)), number);
  }
  for (let stem = 0; stem < stems.size; stem++) yield members.numbersIn(stem).map((number) => names.at(number));
}

/** Each name's `position` is the number of its file. */
export function familiesOf(files: Sequence<SourceFile>, keepTogether: boolean, shelf: Shelf): Iterable<Family> {
  return keepTogether
    ? byStem(mapped(files, startingName), shelf)
    : mapped(files, (file, number) => [startingName(file, number)]);
}
