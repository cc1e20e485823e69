import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Glance, GlanceRequest, Ways, WaysRequest } from '../../shared/api/documents.ts';
import { call } from './request.ts';

/** A photo takes megabytes, so none is kept once it is out of view. */
export const useGlance = (body: GlanceRequest): UseQueryResult<Glance> =>
  useQuery({
    queryKey: ['glance', body],
    queryFn: ({ signal }) => call<Glance>('glance', { body, signal }),
    gcTime: 0,
  });

export const useWays = (body: WaysRequest | undefined): UseQueryResult<Ways> =>
  useQuery({
    queryKey: ['field-ways', body],
    queryFn: body ? ({ signal }) => call<Ways>('field-ways', { body, signal }) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
