import { keepPreviousData, type Query, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ExamplesRequest, InferredRules, Suggestion, SuggestionsRequest } from '../../shared/api/advice.ts';
import type { Headers, HeadersRequest } from '../../shared/api/columns.ts';
import type {
  FolderListing,
  Inspection,
  InspectListRequest,
  InspectRequest,
  Upload,
} from '../../shared/api/sources.ts';
import { queryClient } from './query-client.ts';
import { call } from './request.ts';

const FRESH_MS = 10_000;
const ABOUT_FILES = ['inspect', 'lists/inspect', 'suggestions', 'source-paths', 'glance', 'field-ways'];

/** A question that is posted but changes nothing. It is not asked while `body` is undefined. */
function useAnswer<Answer>(route: string, body: object | undefined): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [route, body],
    queryFn: body ? ({ signal }) => call<Answer>(route, { body, signal }) : skipToken,
    staleTime: FRESH_MS,
  });
}

export const useInspection = (request: InspectRequest | undefined): UseQueryResult<Inspection> =>
  useAnswer('inspect', request && { ...request, shorten: true });

export const useListInspection = (request: InspectListRequest | undefined): UseQueryResult<Inspection> =>
  useAnswer('lists/inspect', request && { ...request, shorten: true });

/** Asked again for each new listing of the files, and meanwhile answered as before. */
export function useHeaders(listingId: string | undefined, body: HeadersRequest): UseQueryResult<Headers> {
  return useQuery({
    queryKey: ['headers', listingId, body],
    queryFn: listingId ? ({ signal }) => call<Headers>('headers', { body, signal }) : skipToken,
    placeholderData: keepPreviousData,
  });
}

export const useSuggestions = (request: SuggestionsRequest | undefined): UseQueryResult<{ items: Suggestion[] }> =>
  useAnswer('suggestions', request);

/** For when the files have changed on disk. */
export function forgetFiles(): Promise<void> {
  const predicate = ({ queryKey }: Query): boolean => ABOUT_FILES.includes(String(queryKey[0]));
  // Or the next screen would open with the old answer.
  queryClient.removeQueries({ predicate, type: 'inactive' });
  return queryClient.invalidateQueries({ predicate });
}

/** With no cell cut short. */
export const fetchFirstRows = async (body: InspectRequest): Promise<string[][]> =>
  (await call<Inspection>('inspect', { body })).rows;

export const inferRules = (body: ExamplesRequest): Promise<InferredRules> => call('rename-rules', { body });

export const makeSamples = (kind: 'tables' | 'photos'): Promise<Upload> => call('samples', { body: { kind } });

/** The starting places unless a path is given. */
export function useFolder(path: string | undefined): UseQueryResult<FolderListing> {
  return useQuery({
    queryKey: ['folders', path],
    queryFn: ({ signal }) => call<FolderListing>('folders', { query: { path }, signal }),
    placeholderData: keepPreviousData,
  });
}
