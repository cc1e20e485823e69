/*
 * Apply and Undo are the same transaction, run on different journals. It keeps these invariants:
 *
 * 1. The journal and each state are synced before the work that they allow, and that work before the next state.
 * 2. `preparing` only adds files, and opens cycles. `moving` only renames within a drive, onto free names. So up to
 *    the commit every original is whole in its own drive, and going back takes nothing but renames.
 * 3. The moves of one phase form chains, never cycles. A chain has one free name, which shows how far it got, so
 *    nothing needs to be recorded or synced for each file.
 * 4. An original is removed only when `committed`: by then its backup or its copy on another drive is synced.
 */
import { ProblemError } from '../../shared/problems.ts';
import type { Progress } from '../work/progress.ts';
import { requireUnchanged } from './checks.ts';
import type { Store } from './disk.ts';
import { isFolder, type Journal } from './entry.ts';
import { type Action, AFTER, BEFORE, changeState, writeJournal } from './journal.ts';
import { type Move, mainMoves, movesAside } from './moves.ts';
import { innerFirst } from './nested.ts';
import { orderEntries } from './order.ts';
import { prepare } from './prepare.ts';
import type { Refusals } from './refusals.ts';
import { finish, settle, syncFolders } from './settle.ts';
import { patiently } from './trouble.ts';

/** Does all that the journal says, or takes it all back and throws the reason. */
export async function transact(
  store: Store,
  action: Action,
  unordered: Journal,
  refusals: Refusals,
  progress: Progress,
): Promise<void> {
  const { disk } = store;
  const journal = { ...unordered, entries: innerFirst(orderEntries(unordered.entries)) };
  /** Of the main moves. */
  let movesTried = 0;

  function checkAndMove(move: Move, onTry: () => void): void {
    if (move.temporary !== 'from') requireUnchanged(disk, move.from, move.mark, refusals);
    if (move.temporary !== 'to' && disk.stat(move.to)) throw refusals.taken(move.to);
    onTry();
    disk.rename(move.from, move.to);
  }

  async function moveAll(moves: Move[], areMain: boolean): Promise<void> {
    let count = 0;
    const onTry = (): void => {
      if (areMain) movesTried = count;
    };
    for (const move of moves) {
      count++;
      progress.advance(1);
      const name = move.temporary === 'from' ? move.to : move.from;
      await patiently(name, () => checkAndMove(move, onTry), isFolder(move.mark));
    }
  }

  try {
    await writeJournal(store, action, journal);
    await changeState(store, BEFORE[action], `${action}-preparing`);
    await prepare(store, journal, refusals, progress);
    const hasContent = journal.entries.some((entry) => entry.content);
    if (hasContent) await writeJournal(store, action, journal);

    const [early, main] = [movesAside(journal, (entry) => entry.early), mainMoves(journal)];
    progress.describe(action === 'apply' ? 'Putting the files in place' : 'Putting the files back');
    progress.expect(early.length + main.length);
    await moveAll(early, false);
    if (hasContent || early.length + journal.foldersToMake.length > 0) await syncFolders(disk, journal);
    await changeState(store, `${action}-preparing`, `${action}-moving`);
    await moveAll(main, true);
    await syncFolders(disk, journal);
    await changeState(store, `${action}-moving`, `${action}-committed`);
    await finish(store, action, journal);
  } catch (error) {
    const { state, problem } = await settle(store, movesTried);
    // Past the commit the job is done. What could not be tidied away now will be at the next start.
    if (state !== AFTER[action]) throw problem ? ProblemError.from(problem) : error;
  }
}
