import type { Group } from '../../../shared/recipe/select.ts';
import { likelySeparator } from '../rules/likely-separator.ts';

const MARKS = [
  ['_R1', '_R2'],
  ['_1', '_2'],
  ['-1', '-2'],
  ['_a', '_b'],
  ['old', 'new'],
  ['before', 'after'],
  ['front', 'back'],
  ['v1', 'v2'],
];

/** A grouping of this kind, with its blanks filled from the names. */
export function likelyGroup(by: Group['by'], names: string[]): Group {
  if (by === 'order') return { by, size: 2 };
  if (by === 'prefix') return { by, separator: likelySeparator(names) };
  const marks = MARKS.find((pair) => pair.every((mark) => names.some((name) => name.includes(mark))));
  return { by, marks: marks ?? MARKS[0] };
}
