import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ColumnExamples, LearntColumn } from '../../shared/api/column-examples.ts';
import type { Glance, GlanceRequest, Ways, WaysRequest } from '../../shared/api/documents.ts';
import { call } from './request.ts';

/** A photo takes megabytes, so none is kept once it is out of view. */
export const useGlance = (body: GlanceRequest): UseQueryResult<Glance> =>
  useQuery({
    queryKey: ['glance', body],
    queryFn: ({ signal }) => call<Glance>('glance', { body, signal }),
    gcTime: 0,
  });

/** The last answer stays on show while a person types. */
const useWhileTyping = <Answer>(route: string, body: object | undefined): UseQueryResult<Answer> =>
  useQuery<Answer>({
    queryKey: [route, body],
    queryFn: body ? ({ signal }) => call<Answer>(route, { body, signal }) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

export const useWays = (body: WaysRequest | undefined): UseQueryResult<Ways> => useWhileTyping('field-ways', body);

export const useLearntColumn = (body: ColumnExamples | undefined): UseQueryResult<LearntColumn> =>
  useWhileTyping('column-by-example', body);
