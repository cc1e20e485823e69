import { type Entry, isRename, type Journal, type Mark, temporaryName } from './entry.ts';

// A journal stands for renames: first those that open cycles, and then the main ones, which form only chains.

/** One rename within a drive. */
export interface Move {
  from: string;
  to: string;
  /** The file that moves. */
  mark: Mark;
  /** Which end, if any, is a temporary name. */
  temporary?: 'from' | 'to';
}

/** The move that takes an entry's file to a temporary name, unless it goes straight to its new one. */
function stepAside(journal: Journal, entry: Entry, index: number): Move | undefined {
  const { from } = entry;
  if (!from || (isRename(entry) && !entry.early)) return undefined;
  return { from: from.location, to: temporaryName(journal, index, from.location, 'old'), mark: from, temporary: 'to' };
}

function mainMovesOf(journal: Journal, index: number): Move[] {
  const entry = journal.entries.at(index);
  const { from, to, content } = entry;
  const aside = stepAside(journal, entry, index);
  const moves = aside && !entry.early ? [aside] : [];
  if (to === undefined) return moves;
  if (from && !content)
    moves.push(aside ? { from: aside.to, to, mark: from, temporary: 'from' } : { from: from.location, to, mark: from });
  if (content?.written) {
    moves.push({ from: temporaryName(journal, index, to, 'new'), to, mark: content.written, temporary: 'from' });
  }
  return moves;
}

/** The moves to temporary names, early or not, of the entries that pass. */
export function* movesAside(journal: Journal, passes: (entry: Entry) => unknown = () => true): Generator<Move> {
  for (let index = 0; index < journal.entries.length; index++) {
    const entry = journal.entries.at(index);
    const aside = passes(entry) ? stepAside(journal, entry, index) : undefined;
    if (aside) yield aside;
  }
}

export function* mainMoves(journal: Journal): Generator<Move> {
  for (let index = 0; index < journal.entries.length; index++) yield* mainMovesOf(journal, index);
}

/** The first `count` main moves, from the last to the first. */
export function* mainMovesBackwards(journal: Journal, count = Infinity): Generator<Move> {
  let [index, passed] = [0, 0];
  while (index < journal.entries.length && passed < count) passed += mainMovesOf(journal, index++).length;
  while (index > 0) for (const move of mainMovesOf(journal, --index).reverse()) if (passed-- <= count) yield move;
}

/** Of both kinds. */
export function countMoves({ entries }: Journal): { early: number; all: number } {
  let [early, all] = [0, 0];
  for (const entry of entries) {
    if (entry.early) early++;
    all += isRename(entry) && !entry.early ? 1 : Number(entry.from !== undefined) + Number(entry.to !== undefined);
  }
  return { early, all };
}
