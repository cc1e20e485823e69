import { prepareDataFolder } from './data-folder.ts';
import { History } from './history.ts';
import { Lock } from './lock.ts';
import { Presence } from './presence.ts';
import { Uploads } from './uploads.ts';

/** One process's hold on a data folder. */
export interface Store {
  dataFolder: string;
  presence: Presence;
  history: History;
  uploads: Uploads;
  /** Held while any person's files are being changed. */
  changesLock: Lock;
  choresLock: Lock;
}

export async function openStore(given: string): Promise<Store> {
  const dataFolder = prepareDataFolder(given);
  const presence = await Presence.enter(dataFolder);
  return {
    dataFolder,
    presence,
    history: new History(presence),
    uploads: new Uploads(presence),
    changesLock: new Lock(presence, 'changes'),
    choresLock: new Lock(presence, 'chores'),
  };
}
