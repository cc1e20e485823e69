import { randomUUID } from 'node:crypto';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import type { Upload } from '../../shared/api/sources.ts';
import { ProblemError } from '../../shared/problems.ts';
import { uploadsFolder } from '../sources/paths.ts';
import { besideFilesOf, type IncomingFiles, receiveFiles } from '../sources/uploads.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { removeFolder } from '../work/folders.ts';
import { removeOwnFile, renamePatiently } from '../work/patience.ts';
import type { Presence } from './presence.ts';
import { isStoredId, orProblem, readStored, writeStored } from './stored-file.ts';

const labelSchema = z.object({ name: z.string(), bytes: z.number(), createdAt: z.iso.datetime() });
type Label = z.infer<typeof labelSchema>;

/** Dropped files: a folder for each upload, and beside it a label that says what it holds. */
export class Uploads {
  readonly #presence: Presence;
  readonly #folder: string;

  constructor(presence: Presence) {
    this.#presence = presence;
    this.#folder = uploadsFolder(presence.dataFolder);
  }

  /** An upload exists only once it is whole: one that breaks off leaves nothing. */
  async add(incoming: IncomingFiles, name?: string): Promise<Upload> {
    const id = randomUUID();
    const draft = this.#presence.newPlace('upload');
    try {
      const received = await receiveFiles(incoming, draft);
      const label: Label = { name: name ?? received.name, bytes: received.bytes, createdAt: new Date().toISOString() };
      await writeStored(this.#labelFile(id), label);
      await renamePatiently(draft, path.join(this.#folder, id));
      return { id, files: received.files, bytes: received.bytes };
    } catch (error) {
      await removeFolder(draft);
      throw diskProblem(error, this.#folder, 'write');
    }
  }

  /** The incoming files together with those of an upload, which stays as it is for the jobs that read it. */
  beside(id: string, incoming: IncomingFiles): IncomingFiles {
    if (!this.labelOf(id))
      throw new ProblemError('not-found', 'The dropped files are no longer here. Drop them again.');
    return besideFilesOf(incoming, path.join(this.#folder, id));
  }

  labelOf(id: string): Label | undefined {
    const label = isStoredId(id) ? orProblem(() => readStored(this.#labelFile(id), labelSchema)) : undefined;
    return label instanceof ProblemError ? undefined : label;
  }

  async list(): Promise<(Label & { id: string })[]> {
    const files = (await fsp.readdir(this.#folder)).map((file) => path.parse(file));
    return files.flatMap(({ name: id, ext }) => {
      const label = ext === '.json' && this.labelOf(id);
      return label ? [{ ...label, id }] : [];
    });
  }

  async remove(id: string): Promise<void> {
    if (!this.labelOf(id)) return;
    await removeFolder(path.join(this.#folder, id));
    removeOwnFile(this.#labelFile(id));
  }

  #labelFile(id: string): string {
    return path.join(this.#folder, `${id}.json`);
  }
}
