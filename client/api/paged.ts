import { useQueries } from '@tanstack/react-query';
import { useCallback, useRef, useState } from 'react';
import { indexesOf } from '../ui/use-row-window.ts';
import { call, hasCode, type Query } from './request.ts';

const PAGE_ITEMS = 100;

export interface PagedItems<Item, Page> {
  /** Any one page, for what they all share. Until the first arrives, the one from before the query changed. */
  page: Page | undefined;
  total: number;
  /** Undefined while its page is on its way. */
  itemAt(index: number): Item | undefined;
  pageOf(index: number): Page | undefined;
  /** Fetches the pages that hold these items. */
  show(start: number, end: number): void;
  /** The same, for items that are not side by side. */
  showOnly(indexes: number[]): void;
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
  pageItems?: number;
  /** So many items on either side of those in view are fetched too, which keeps small pages from showing gaps. */
  ahead?: number;
}

/** A long list behind a route with `offset` and `limit`, of which only the pages in view are fetched. */
export function usePagedItems<Item, Page extends { total: number }>({
  route,
  query,
  itemsOf,
  version,
  pageItems = PAGE_ITEMS,
  ahead = 0,
}: PagedRoute<Item, Page>): PagedItems<Item, Page> {
  const [wanted, setWanted] = useState([0]);
  const numbers = route === undefined ? [] : wanted;
  const results = useQueries({
    queries: numbers.map((number) => ({
      queryKey: [route, query, version, number],
      queryFn: ({ signal }: { signal: AbortSignal }) =>
        call<Page>(route as string, { query: { ...query, offset: number * pageItems, limit: pageItems }, signal }),
      staleTime: Number.POSITIVE_INFINITY,
      gcTime: 10_000,
    })),
  });
  // A preview that was just superseded is gone from the server, and its successor is on its way.
  const error = results.find(({ error }) => error && !hasCode(error, 'not-found'))?.error ?? null;
  const arrived = new Map(results.flatMap(({ data }, offset) => (data ? [[numbers[offset], data] as const] : [])));

  // Keeping the last pages on show stops the list from blinking at every edit.
  const identity = JSON.stringify([route, query, version]);
  const shown = useRef({ identity, pages: arrived });
  if (arrived.size > 0 || error || route === undefined) shown.current = { identity, pages: arrived };
  const { pages } = shown.current;
  const [page] = pages.values();

  const showOnly = useCallback(
    (indexes: number[]): void => {
      const next = [...new Set(indexes.map((index) => Math.floor(index / pageItems)))];
      setWanted((previous) => (String(previous) === String(next) ? previous : next));
    },
    [pageItems],
  );
  const show = useCallback(
    (start: number, end: number): void =>
      showOnly([
        ...indexesOf({ start, end: Math.max(end, start + 1) + ahead }),
        ...indexesOf({ start: Math.max(0, start - ahead), end: start }),
      ]),
    [showOnly, ahead],
  );
  const pageOf = (index: number): Page | undefined => pages.get(Math.floor(index / pageItems));
  const itemAt = (index: number): Item | undefined => {
    const holder = pageOf(index);
    return holder && itemsOf(holder)[index % pageItems];
  };
  return {
    page,
    total: page?.total ?? 0,
    itemAt,
    pageOf,
    show,
    showOnly,
    isOld: shown.current.identity !== identity,
    error,
  };
}
