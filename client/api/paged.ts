import { useQueries } from '@tanstack/react-query';
import { useCallback, useRef, useState } from 'react';
import { call, type Query } from './request.ts';

export const PAGE_ITEMS = 100;

export interface PagedItems<Item, Page> {
  /** Any one page, for what they all share. Until the first arrives, the one from before the query changed. */
  page: Page | undefined;
  total: number;
  /** Undefined while its page is on its way. */
  itemAt(index: number): Item | undefined;
  /** Fetches the pages that hold these items. */
  show(start: number, end: number): void;
  /** What is on show answers an earlier query. */
  isOld: boolean;
  error: Error | null;
}

export interface PagedRoute<Item, Page> {
  /** Nothing is fetched while it is undefined. */
  route: string | undefined;
  query: Query;
  itemsOf(page: Page): Item[];
  /** Pages are fetched again when this changes. */
  version?: unknown;
}

/** A long list behind a route with `offset` and `limit`, of which only the pages in view are fetched. */
export function usePagedItems<Item, Page extends { total: number }>({
  route,
  query,
  itemsOf,
  version,
}: PagedRoute<Item, Page>): PagedItems<Item, Page> {
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(0);
  const numbers = route === undefined ? [] : Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  const results = useQueries({
    queries: numbers.map((number) => ({
      queryKey: [route, query, version, number],
      queryFn: ({ signal }: { signal: AbortSignal }) =>
        call<Page>(route as string, { query: { ...query, offset: number * PAGE_ITEMS, limit: PAGE_ITEMS }, signal }),
      staleTime: Number.POSITIVE_INFINITY,
      gcTime: 10_000,
    })),
  });
  const error = results.find((result) => result.error)?.error ?? null;
  const arrived = new Map(results.flatMap(({ data }, offset) => (data ? [[first + offset, data] as const] : [])));

  // Keeping the last pages on show stops the list from blinking at every edit.
  const identity = JSON.stringify([route, query, version]);
  const shown = useRef({ identity, pages: arrived });
  if (arrived.size > 0 || error || route === undefined) shown.current = { identity, pages: arrived };
  const { pages } = shown.current;
  const [page] = pages.values();

  const show = useCallback((start: number, end: number): void => {
    setFirst(Math.floor(start / PAGE_ITEMS));
    setLast(Math.floor(Math.max(start, end - 1) / PAGE_ITEMS));
  }, []);
  const itemAt = (index: number): Item | undefined => {
    const holder = pages.get(Math.floor(index / PAGE_ITEMS));
    return holder && itemsOf(holder)[index % PAGE_ITEMS];
  };
  return { page, total: page?.total ?? 0, itemAt, show, isOld: shown.current.identity !== identity, error };
}
