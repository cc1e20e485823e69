import { onTestFinished } from 'vitest';
import { openStore, type Store } from '../stored/store.ts';
import { tempFolder } from './folders.ts';

/** A hold on a data folder that ends with the running test. */
export async function testStore(dataFolder: string = tempFolder()): Promise<Store> {
  const store = await openStore(dataFolder);
  onTestFinished(() => store.presence.leave());
  return store;
}
