import { isRename, type Journal, type Mark, temporaryName } from './entry.ts';

/** One rename within a drive. */
export interface Move {
  from: string;
  to: string;
  /** The file that moves. */
  mark: Mark;
  /** Which end, if any, is a temporary name. */
  temporary?: 'from' | 'to';
}

/** The renames that a journal stands for: those that open cycles, and then the rest, which form only chains. */
export function movesOf(journal: Journal): { early: Move[]; main: Move[] } {
  const early: Move[] = [];
  const main: Move[] = [];
  journal.entries.forEach((entry, index) => {
    const { from, to, content } = entry;
    if (from && to !== undefined && !content && !entry.early) {
      main.push({ from: from.location, to, mark: from });
      return;
    }
    if (from) {
      const aside = temporaryName(journal, index, from.location, 'old');
      (entry.early ? early : main).push({ from: from.location, to: aside, mark: from, temporary: 'to' });
      if (to !== undefined && isRename(entry)) main.push({ from: aside, to, mark: from, temporary: 'from' });
    }
    if (to !== undefined && content?.written) {
      main.push({ from: temporaryName(journal, index, to, 'new'), to, mark: content.written, temporary: 'from' });
    }
  });
  return { early, main };
}
