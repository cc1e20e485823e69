import { useSyncExternalStore } from 'react';

export type Route =
  | { screen: 'home' | 'recipes' | 'history' }
  | { screen: 'workspace'; jobId?: string }
  | { screen: 'done'; jobId: string }
  | { screen: 'open'; id: string };

/** One arrival at an address. A screen starts afresh at each. */
export interface Visit {
  route: Route;
  number: number;
  /** What `navigate` was given, or what the browser's history kept of it. */
  state: unknown;
}

export function addressOf(route: Route): string {
  if (route.screen === 'home') return '#/';
  return 'jobId' in route && route.jobId ? `#/${route.screen}/${route.jobId}` : `#/${route.screen}`;
}

function routeOf(address: string): Route {
  const [, screen, jobId] = /^#\/(\w+)(?:\/([\w-]+))?$/.exec(address) ?? [];
  if (screen === 'recipes' || screen === 'history') return { screen };
  if (screen === 'workspace' || (screen === 'done' && jobId)) return { screen, jobId };
  if (screen === 'open' && jobId) return { screen, id: jobId };
  return { screen: 'home' };
}

const listeners = new Set<() => void>();
let visit: Visit | undefined;

const currentVisit = (): Visit => (visit ??= { route: routeOf(location.hash), number: 0, state: history.state });

function arrive({ state }: { state: unknown }): void {
  visit = { route: routeOf(location.hash), number: currentVisit().number + 1, state };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  // Links to another `#` address fire this too.
  window.addEventListener('popstate', arrive);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useVisit = (): Visit => useSyncExternalStore(subscribe, currentVisit);

/** `state` stays with the entry in the browser's history, through Back and a reload. */
export function navigate(route: Route, { state, replace }: { state?: unknown; replace?: boolean } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](state, '', addressOf(route));
  arrive({ state });
}
