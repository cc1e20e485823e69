import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { choreSchema } from '../../shared/api/chores.ts';
import { ProblemError } from '../../shared/problems.ts';
import { removeOwnFile } from '../work/patience.ts';
import { choresFolder } from './data-folder.ts';
import { isStoredId, orProblem, readStored, writeStored } from './stored-file.ts';

/** Apart from its recipe, which can be exported, and which a script may save without knowing of this. */
const storedChoreSchema = choreSchema.extend({
  done: z.array(
    z.object({
      path: z.string(),
      size: z.number().optional(),
      mtimeMs: z.number().optional(),
      job: z.string().optional(),
    }),
  ),
});
export type StoredChore = z.infer<typeof storedChoreSchema>;

const fileOf = (dataFolder: string, id: string): string => path.join(choresFolder(dataFolder), `${id}.json`);

export const readChore = (dataFolder: string, id: string): StoredChore | undefined =>
  isStoredId(id) ? readStored(fileOf(dataFolder, id), storedChoreSchema) : undefined;

/** One that cannot be read is left out: its recipe then offers to remember a folder again. */
export const listChores = (dataFolder: string): StoredChore[] =>
  fs.readdirSync(choresFolder(dataFolder)).flatMap((name) => {
    const chore = orProblem(() => readChore(dataFolder, path.basename(name, '.json')));
    return chore instanceof ProblemError ? [] : (chore ?? []);
  });

export const saveChore = (dataFolder: string, chore: StoredChore): Promise<void> =>
  writeStored(fileOf(dataFolder, chore.id), chore, { durable: true });

export function deleteChore(dataFolder: string, id: string): void {
  if (isStoredId(id)) removeOwnFile(fileOf(dataFolder, id));
}
