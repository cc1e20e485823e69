import { useSyncExternalStore } from 'react';

/** `stopped`: nothing answers. `refused`: something answers, but this tab's token is not its own. */
export type Connection = 'open' | 'stopped' | 'refused' | 'quit';

const listeners = new Set<() => void>();
let connection: Connection = 'open';

export function reportConnection(next: Connection): void {
  if (next === connection || (connection === 'quit' && next !== 'open')) return;
  connection = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useConnection = (): Connection => useSyncExternalStore(subscribe, () => connection);
