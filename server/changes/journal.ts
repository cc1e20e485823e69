import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import type { Store } from './disk.ts';
import type { Journal } from './entry.ts';
import { journalText, parseJournal } from './journal-text.ts';
import { patiently } from './trouble.ts';

const OWN_FILE = 'this job’s record';

export type Action = 'apply' | 'undo';
export type Settled = 'unapplied' | 'applied' | 'undone';
export type Phase = 'preparing' | 'moving' | 'committed';
export type State = Settled | `${Action}-${Phase}`;

export const BEFORE = { apply: 'unapplied', undo: 'applied' } as const;
export const AFTER = { apply: 'applied', undo: 'undone' } as const;

/** What a job in each state comes to once it is recovered. */
export const OUTCOME: Record<State, Settled> = {
  unapplied: 'unapplied',
  'apply-preparing': 'unapplied',
  'apply-moving': 'unapplied',
  'apply-committed': 'applied',
  applied: 'applied',
  'undo-preparing': 'applied',
  'undo-moving': 'applied',
  'undo-committed': 'undone',
  undone: 'undone',
};

const journalFolder = (store: Store): string => path.join(store.folder, 'journal');
export const journalFile = (store: Store, action: Action): string => path.join(journalFolder(store), `${action}.json`);
export const originalsFolder = (store: Store): string => path.join(store.folder, 'originals');
export const backupFile = (store: Store, backup: string): string => path.join(originalsFolder(store), backup);
// The state is the name of an empty file: a rename is atomic, and works on a full disk.
export const stateFile = (store: Store, state: State): string => path.join(journalFolder(store), `${state}.state`);

const damaged = (store: Store): ProblemError =>
  new ProblemError(
    'damaged-data',
    `The record of this job is damaged, so its files were left alone. Any originals are in ${originalsFolder(store)}.`,
  );

const tooNew = (): ProblemError =>
  new ProblemError('newer-format', 'This job was applied by a newer Tidybatch. Use that one to undo it.');

/** Undefined until the first Apply begins. */
export function readState(store: Store): State | undefined {
  const names = store.disk.list(journalFolder(store));
  if (!names.some((name) => name.endsWith('.state') || name === 'apply.json')) return undefined;
  const states = (Object.keys(OUTCOME) as State[]).filter((state) => names.includes(`${state}.state`));
  if (states.length === 1) return states[0];
  readJournal(store, 'apply');
  throw damaged(store);
}

export const syncState = (store: Store): Promise<void> => store.disk.syncFolder(journalFolder(store));

export async function changeState(store: Store, from: State, to: State): Promise<void> {
  await patiently(OWN_FILE, () => store.disk.rename(stateFile(store, from), stateFile(store, to)));
  await syncState(store);
}

/** Makes the job's own folders, and leaves the job `unapplied`. */
export async function startJournal(store: Store, state: State | undefined): Promise<void> {
  const { disk, folder } = store;
  for (const each of [journalFolder(store), originalsFolder(store)]) {
    if (!disk.stat(each)) disk.makeFolder(each, true);
  }
  if (state === undefined) disk.write(stateFile(store, 'unapplied'), []);
  if (state === 'undone') await changeState(store, 'undone', 'unapplied');
  for (const each of [journalFolder(store), folder, path.dirname(folder)]) await disk.syncFolder(each);
}

export async function writeJournal(store: Store, action: Action, journal: Journal): Promise<void> {
  const { disk } = store;
  const draft = path.join(journalFolder(store), 'draft');
  if (disk.stat(draft)) await patiently(OWN_FILE, () => disk.remove(draft));
  disk.write(draft, journalText(journal));
  await patiently(OWN_FILE, () => disk.syncFile(draft, {}));
  await patiently(OWN_FILE, () => disk.rename(draft, journalFile(store, action)));
  await syncState(store);
}

export function readJournal(store: Store, action: Action): Journal {
  const file = journalFile(store, action);
  const journal = store.disk.stat(file)
    ? parseJournal((into, position) => store.disk.read(file, into, position))
    : 'damaged';
  if (journal === 'newer') throw tooNew();
  if (journal === 'damaged') throw damaged(store);
  return journal;
}
