import {
  columnValuesSchema,
  foundFilesSchema,
  searchQuerySchema,
  valuesQuerySchema,
} from '../../../shared/api/columns.ts';
import { freshnessSchema } from '../../../shared/api/jobs.ts';
import {
  diffPageSchema,
  diffQuerySchema,
  filesPageSchema,
  filesQuerySchema,
  tablePageSchema,
  tableQuerySchema,
} from '../../../shared/api/plans.ts';
import { groupsPageSchema, groupsQuerySchema } from '../../../shared/api/similar.ts';
import type { Jobs } from '../../jobs/index.ts';
import { type Api, idSchema, untilClosed } from '../api.ts';

const params = idSchema;

export function planRoutes(app: Api, jobs: Jobs): void {
  const { reads } = jobs;
  app.get(
    '/api/jobs/:id/freshness',
    {
      schema: {
        summary: 'Whether the files have changed since the plan was made',
        params,
        response: { 200: freshnessSchema },
      },
    },
    ({ params }, reply) => reads.freshness(params.id, untilClosed(reply)),
  );
  app.get(
    '/api/jobs/:id/files',
    {
      schema: {
        summary: 'What happens to each file',
        params,
        querystring: filesQuerySchema,
        response: { 200: filesPageSchema },
      },
    },
    ({ params, query }) => reads.files(params.id, query),
  );
  app.get(
    '/api/jobs/:id/diff',
    {
      schema: {
        summary: 'What happens to each row of a file',
        params,
        querystring: diffQuerySchema,
        response: { 200: diffPageSchema },
      },
    },
    ({ params, query }, reply) => reads.diff(params.id, query, untilClosed(reply)),
  );
  app.get(
    '/api/jobs/:id/similar',
    {
      schema: {
        summary: 'The groups of near matches',
        params,
        querystring: groupsQuerySchema,
        response: { 200: groupsPageSchema },
      },
    },
    ({ params, query }) => reads.similar(params.id, query),
  );
  app.get(
    '/api/jobs/:id/table',
    {
      schema: {
        summary: 'The rows of a result',
        params,
        querystring: tableQuerySchema,
        response: { 200: tablePageSchema },
      },
    },
    ({ params, query }, reply) => reads.table(params.id, query, untilClosed(reply)),
  );
  app.get(
    '/api/jobs/:id/values',
    {
      schema: {
        summary: 'A column’s values with their counts, over all the files',
        params,
        querystring: valuesQuerySchema,
        response: { 200: columnValuesSchema },
      },
    },
    ({ params, query }, reply) => reads.values(params.id, query, untilClosed(reply)),
  );
  app.get(
    '/api/jobs/:id/search',
    {
      schema: {
        summary: 'The files that have rows with some words',
        params,
        querystring: searchQuerySchema,
        response: { 200: foundFilesSchema },
      },
    },
    ({ params, query }, reply) => reads.search(params.id, query, untilClosed(reply)),
  );
}
