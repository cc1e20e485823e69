import { type Entry, isRename, type Journal, type Mark, temporaryName } from './entry.ts';
import { whileAside } from './nested.ts';

// A journal stands for renames: first those that open cycles, and then the main ones, which form only chains.

/** One rename within a drive. */
export interface Move {
  from: string;
  to: string;
  /** The file that moves. */
  mark: Mark;
  /** Of new content: a file with the same bytes. */
  twin?: string;
  /** Which end, if any, is a temporary name. */
  temporary?: 'from' | 'to';
}

/** The move that takes an entry's file to a temporary name, unless it goes straight to its new one. */
function stepAside(journal: Journal, entry: Entry, index: number): Move | undefined {
  const { from } = entry;
  if (!from || (isRename(entry) && !entry.early)) return undefined;
  return { from: from.location, to: temporaryName(journal, index, from.location, 'old'), mark: from, temporary: 'to' };
}

function mainMovesOf(journal: Journal, entry: Entry, index: number): Move[] {
  const { from, to, content } = entry;
  const aside = stepAside(journal, entry, index);
  const moves = aside && !entry.early ? [aside] : [];
  if (to === undefined) return moves;
  if (from && !content)
    moves.push(aside ? { from: aside.to, to, mark: from, temporary: 'from' } : { from: from.location, to, mark: from });
  if (content?.written) {
    const twin = content.kind === 'carried' ? aside?.to : content.location;
    moves.push({ from: temporaryName(journal, index, to, 'new'), to, mark: content.written, twin, temporary: 'from' });
  }
  return moves;
}

/** The moves to temporary names, early or not, of the entries that pass. */
export const movesAside = (journal: Journal, passes: (entry: Entry) => unknown = () => true): Move[] =>
  journal.entries.flatMap((entry, index) => (passes(entry) ? (stepAside(journal, entry, index) ?? []) : []));

export function mainMoves(journal: Journal): Move[] {
  const moves = journal.entries.flatMap((entry, index) => mainMovesOf(journal, entry, index));
  if (journal.format === 1) return moves;
  const relocate = whileAside(journal);
  return moves.map((move) => ({ ...move, from: relocate(move.from), to: relocate(move.to) }));
}
