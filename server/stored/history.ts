import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { z } from 'zod';
import { problemSchema } from '../../shared/api/common.ts';
import { type HistoryPage, jobSchema } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { type Recipe, recipeSchema } from '../../shared/recipe/recipe.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { removeOwnFile, renamePatiently } from '../work/patience.ts';
import { jobsFolder, locksFolder } from './data-folder.ts';
import { Lock } from './lock.ts';
import { OWNER, type Presence } from './presence.ts';
import { damaged, isStoredId, orProblem, readStored, syncToDisk, writeStored } from './stored-file.ts';

const RECORD = 'job.json';
/** Apart from the record, which is read often, because a pasted list can make it large. */
const RECIPE = 'recipe.json';
/** Starts the name of an empty file among the locks, for each job whose files may be half changed. */
const UNSETTLED = 'unsettled.';
const RECORDS_AT_A_TIME = 100;

const recordSchema = jobSchema
  .pick({
    id: true,
    state: true,
    error: true,
    source: true,
    sourceName: true,
    createdAt: true,
    summary: true,
    changed: true,
    chore: true,
  })
  .extend({
    /** The process that last worked on it. */
    owner: z.string().regex(OWNER),
    downloaded: z.boolean(),
    /** Set as Apply begins, and cleared if it is taken back. */
    applied: jobSchema.shape.applied.unwrap().omit({ undoUntil: true }).optional(),
    /** Cut off in Apply or Undo, and not yet put right. Its backups must be kept, and recovery tried again. */
    unrecovered: z.boolean().optional(),
    /** An earlier job in its folder that was still cut off when this one was previewed. */
    caution: problemSchema.optional(),
    hasSteps: z.boolean(),
    /** The uploads that it reads, as its source or as lists. */
    uploads: z.array(z.string()),
    bytesUsed: z.number(),
  });
export type JobRecord = z.infer<typeof recordSchema>;

/** The file's format version is also the recipe's, so that `tidybatch run` can take the file as it is. */
const storedRecipeSchema = z.preprocess((fields) => ({ version: 1, ...(fields as object) }), recipeSchema);

/** A rescuer can tell from a folder's name when its job ran. */
export const newJobId = (createdAt: string): string =>
  `${createdAt.slice(0, 19).replace(/[-:]/g, '').replace('T', '-')}-${randomBytes(4).toString('hex')}`;

const isUnsettled = ({ state, unrecovered }: JobRecord): boolean =>
  state === 'applying' || state === 'undoing' || unrecovered === true;

const noSuchJob = (): ProblemError =>
  new ProblemError('not-found', 'That job is not in the history. It may have been deleted or have expired.');

/** One folder for each job, shared by every process on the data folder. */
export class History {
  readonly #presence: Presence;
  readonly #folder: string;
  readonly #lock: Lock;
  readonly #unsaved = new Map<string, Partial<JobRecord>>();

  constructor(presence: Presence) {
    this.#presence = presence;
    this.#folder = jobsFolder(presence.dataFolder);
    this.#lock = new Lock(presence, 'history');
  }

  folderOf(id: string): string {
    if (!isStoredId(id)) throw noSuchJob();
    return path.join(this.#folder, id);
  }

  /** The folder appears whole or not at all. */
  async add(record: JobRecord, recipe: Recipe): Promise<void> {
    const draft = this.#presence.newPlace('job');
    try {
      await fsp.mkdir(draft, { mode: 0o700 });
      await Promise.all([writeStored(path.join(draft, RECORD), record), writeStored(path.join(draft, RECIPE), recipe)]);
      await renamePatiently(draft, this.folderOf(record.id));
    } catch (error) {
      throw diskProblem(error, this.#folder, 'write');
    }
  }

  read(id: string): JobRecord {
    const location = path.join(this.folderOf(id), RECORD);
    const record = readStored(location, recordSchema);
    if (record?.id === id) return { ...record, ...this.#unsaved.get(id) };
    throw record || fs.existsSync(this.folderOf(id)) ? damaged(location) : noSuchJob();
  }

  recipeOf(id: string): Recipe {
    const location = path.join(this.folderOf(id), RECIPE);
    const recipe = readStored(location, storedRecipeSchema);
    if (recipe) return recipe;
    throw fs.existsSync(this.folderOf(id)) ? damaged(location) : noSuchJob();
  }

  /** Newest first. */
  async list(): Promise<{ records: JobRecord[]; unreadable: HistoryPage['unreadable'] }> {
    const records: JobRecord[] = [];
    const unreadable: HistoryPage['unreadable'] = [];
    for (const [index, id] of (await fsp.readdir(this.#folder)).filter(isStoredId).entries()) {
      if (index % RECORDS_AT_A_TIME === 0) await letOthersRun();
      const record = orProblem(() => this.read(id));
      if (!(record instanceof ProblemError)) records.push(record);
      else if (record.problem.code !== 'not-found') {
        unreadable.push({ id, folder: this.folderOf(id), problem: record.problem });
      }
    }
    return { records: records.sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt)), unreadable };
  }

  /** The jobs that are changing files, or were cut off in that. Quick, however long the history. */
  unsettled(): JobRecord[] {
    const marks = fs.readdirSync(locksFolder(this.#presence.dataFolder)).filter((name) => name.startsWith(UNSETTLED));
    const records = marks.map((mark) => orProblem(() => this.read(mark.slice(UNSETTLED.length))));
    return records.filter((record): record is JobRecord => !(record instanceof ProblemError) && isUnsettled(record));
  }

  /** Reads and rewrites a record with no other process in between. `change` may throw to refuse. */
  update(id: string, change: (record: JobRecord) => Partial<JobRecord>): Promise<JobRecord> {
    return this.#lock.hold(async () => {
      const before = this.read(id);
      const after = { ...before, ...change(before) };
      // A preview can be made again, but a job that changes files must be found after a power cut.
      if (after.applied && !before.applied) await this.#secure(id);
      if (isUnsettled(after)) await fsp.writeFile(this.#markOf(id), '').catch(() => {});
      await writeStored(path.join(this.folderOf(id), RECORD), after, { durable: !!(before.applied ?? after.applied) });
      this.#unsaved.delete(id);
      if (isUnsettled(before) && !isUnsettled(after)) removeOwnFile(this.#markOf(id));
      return after;
    });
  }

  /** Records how work ended. On a full disk this process remembers it, and the next start finds it out again. */
  async conclude(id: string, outcome: Partial<JobRecord>): Promise<JobRecord> {
    try {
      return await this.update(id, () => outcome);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.#unsaved.set(id, outcome);
      return this.read(id);
    }
  }

  /** Removes a job, backups and all, if `mayGo` says so of its latest record. */
  async remove(id: string, mayGo: (record: JobRecord) => boolean): Promise<void> {
    const folder = this.folderOf(id);
    try {
      const discarded = await this.#lock.hold(async () =>
        mayGo(this.read(id)) ? this.#presence.discard(folder) : null,
      );
      await discarded?.cleared;
    } catch (error) {
      throw diskProblem(error, folder, 'write');
    }
  }

  #markOf(id: string): string {
    return path.join(locksFolder(this.#presence.dataFolder), UNSETTLED + id);
  }

  async #secure(id: string): Promise<void> {
    try {
      await Promise.all([syncToDisk(path.join(this.folderOf(id), RECIPE), 'file'), syncToDisk(this.#folder, 'folder')]);
    } catch (error) {
      throw diskProblem(error, this.#folder, 'write');
    }
  }
}
