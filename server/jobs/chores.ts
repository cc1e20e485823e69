import fs from 'node:fs';
import path from 'node:path';
import type { Chore, ChoreRequest, NewFiles } from '../../shared/api/chores.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import type { ChoreFile } from '../plans/chore-files.ts';
import { allowedPath, isInside, sourceFolder } from '../sources/paths.ts';
import { deleteChore, listChores, readChore, type StoredChore, saveChore } from '../stored/chores.ts';
import type { JobRecord } from '../stored/history.ts';
import { listRecipes } from '../stored/recipes.ts';
import type { Store } from '../stored/store.ts';
import { orProblem } from '../stored/stored-file.ts';
import { problemOf } from './failures.ts';
import { startJob } from './planning.ts';
import type { Workshop } from './workshop.ts';

type Done = StoredChore['done'];

const MOST_NAMED = 100;
/** FAT drives, and copies over a network, keep times only to two seconds. */
const TIME_SLACK_MS = 2000;

const withoutDone = ({ done: _, ...chore }: StoredChore): Chore => chore;

const isSame = (now: ChoreFile, then: ChoreFile | undefined): boolean =>
  then !== undefined &&
  (now.mtimeMs === undefined ||
    then.mtimeMs === undefined ||
    (now.size === then.size && Math.abs(now.mtimeMs - then.mtimeMs) <= TIME_SLACK_MS));

const changeDone = (store: Store, { id, folder }: Chore, change: (done: Done) => Done): Promise<void> =>
  store.choresLock.hold(async () => {
    const chore = readChore(store.dataFolder, id);
    if (chore?.folder === folder) await saveChore(store.dataFolder, { ...chore, done: change(chore.done) });
  });

/** Also forgets the files that have gone, so that the list does not grow for ever. */
function addDone(store: Store, chore: Chore, files: Done): Promise<void> {
  const added = new Set(files.map((file) => file.path));
  const isKept = (file: ChoreFile): boolean =>
    !added.has(file.path) && fs.existsSync(path.join(chore.folder, file.path));
  return changeDone(store, chore, (done) => [...done.filter(isKept), ...files]);
}

/** After Apply or a download, a chore's files are new no longer. After Undo they are again. */
export async function noteChore(
  { store, threads }: Pick<Workshop, 'store' | 'threads'>,
  { id, chore, state, applied }: JobRecord,
  only?: string,
): Promise<void> {
  if (!chore) return;
  try {
    if (state === 'undone') return await changeDone(store, chore, (done) => done.filter(({ job }) => job !== id));
    const asked = { job: store.history.folderOf(id), inPlace: applied?.mode === 'replace', only };
    const files = await threads.slow.run('handledFiles', asked);
    await addDone(
      store,
      chore,
      files.map((file) => ({ ...file, job: id })),
    );
  } catch (error) {
    // The job stands. At worst its files are offered again, as a preview.
    problemOf(error);
  }
}

/** Saved recipes that remember their folder, and which of its files they have done. They only ever make previews. */
export class Chores {
  readonly #workshop: Workshop;
  readonly #dataFolder: string;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
    this.#dataFolder = workshop.store.dataFolder;
  }

  list(): Chore[] {
    return listChores(this.#dataFolder).map(withoutDone);
  }

  async save(id: string, { job, ...given }: ChoreRequest): Promise<Chore> {
    const { reach, store } = this.#workshop;
    this.#recipeOf(id);
    const folder = sourceFolder(reach, given);
    const chore = { id, folder, copiesTo: given.copiesTo && allowedPath(reach, given.copiesTo) };
    await store.choresLock.hold(() => {
      const old = listChores(this.#dataFolder).find((each) => each.id === id && each.folder === folder);
      return saveChore(this.#dataFolder, { ...chore, done: old?.done ?? [] });
    });
    const isHere = ({ source }: JobRecord): boolean => 'folder' in source && source.folder === folder;
    if (job === undefined || orProblem(() => store.history.read(job)) instanceof ProblemError) return chore;
    const record = await store.history.update(job, (latest) => (isHere(latest) ? { chore } : {}));
    if (record.downloaded || record.state === 'applied') await noteChore(this.#workshop, record);
    return chore;
  }

  forget(id: string): void {
    deleteChore(this.#dataFolder, id);
  }

  async newFiles(id: string, signal?: AbortSignal): Promise<NewFiles> {
    const { files } = await this.#look(id, signal);
    return { total: files.length, paths: files.slice(0, MOST_NAMED).map((file) => file.path) };
  }

  /** Starts a preview of just the new files. */
  async preview(id: string): Promise<string> {
    const { chore, recipe, files } = await this.#look(id);
    if (files.length === 0) throw new ProblemError('not-ready', `There are no new files in ${chore.folder}.`);
    // A copy is known only beside the file that it repeats.
    const select = { ...recipe.select, paths: recipe.select?.copies ? undefined : files.map((file) => file.path) };
    return startJob(this.#workshop, { source: { folder: chore.folder }, recipe: { ...recipe, select } }, chore);
  }

  async skipNewFiles(id: string): Promise<void> {
    const { chore, files } = await this.#look(id);
    await addDone(this.#workshop.store, chore, files);
  }

  #recipeOf(id: string): Recipe {
    const saved = listRecipes(this.#dataFolder).items.find((each) => each.id === id && !each.builtIn);
    if (saved) return saved.recipe;
    throw new ProblemError('not-found', 'Only a recipe of your own can remember a folder. Save it first.');
  }

  async #look(id: string, signal?: AbortSignal): Promise<{ chore: Chore; recipe: Recipe; files: ChoreFile[] }> {
    const stored = readChore(this.#dataFolder, id);
    if (!stored) throw new ProblemError('not-found', 'This recipe remembers no folder.');
    const { folder, copiesTo } = stored;
    const saved = this.#recipeOf(id);
    const recipe = { ...saved, select: { results: 'skip' as const, ...saved.select, paths: undefined } };
    const chosen = await this.#workshop.threads.slow.run('choreFiles', { source: { folder }, recipe }, { signal });
    const done = new Map(stored.done.map((file) => [file.path, file]));
    const holdsCopies = copiesTo !== undefined && !isInside(copiesTo, folder);
    const isCopy = (file: ChoreFile): boolean => holdsCopies && isInside(copiesTo, path.join(folder, file.path));
    const files = chosen.filter((file) => !isSame(file, done.get(file.path)) && !isCopy(file));
    return { chore: withoutDone(stored), recipe, files };
  }
}
