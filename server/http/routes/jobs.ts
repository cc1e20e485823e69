import { Readable } from 'node:stream';
import { z } from 'zod';
import { columnValuesSchema, foundFilesSchema, valuesQuerySchema } from '../../../shared/api/columns.ts';
import {
  applyRequestSchema,
  freshnessSchema,
  historyPageSchema,
  historyQuerySchema,
  type JobEvent,
  jobRequestSchema,
  jobSchema,
  undoCheckSchema,
  undoRequestSchema,
} from '../../../shared/api/jobs.ts';
import {
  diffPageSchema,
  diffQuerySchema,
  filesPageSchema,
  filesQuerySchema,
  searchSchema,
  tablePageSchema,
  tableQuerySchema,
} from '../../../shared/api/plans.ts';
import { groupsPageSchema, groupsQuerySchema } from '../../../shared/api/similar.ts';
import { type Jobs, problemOf } from '../../jobs/index.ts';
import { type Api, idSchema, noContent, untilClosed } from '../api.ts';

const params = idSchema;
const accepted = { 202: idSchema };

async function* serverSentEvents(events: AsyncIterable<JobEvent>): AsyncGenerator<string> {
  try {
    for await (const event of events) yield `data: ${JSON.stringify(event)}\n\n`;
  } catch (error) {
    // A superseded job is removed under its followers. The status is sent, so the stream just ends.
    problemOf(error);
  }
}

function planRoutes(app: Api, jobs: Jobs): void {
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
        querystring: z.object({ search: searchSchema.min(1) }),
        response: { 200: foundFilesSchema },
      },
    },
    ({ params, query }, reply) => reads.search(params.id, query.search, untilClosed(reply)),
  );
}

function actionRoutes(app: Api, jobs: Jobs): void {
  app.post(
    '/api/jobs/:id/apply',
    { schema: { summary: 'Carry out the plan', params, body: applyRequestSchema, response: accepted } },
    async ({ params, body }, reply) => {
      await jobs.apply(params.id, body);
      return reply.status(202).send(params);
    },
  );
  app.get(
    '/api/jobs/:id/undo',
    { schema: { summary: 'What has changed since Apply', params, response: { 200: undoCheckSchema } } },
    ({ params }) => jobs.previewUndo(params.id),
  );
  app.post(
    '/api/jobs/:id/undo',
    {
      config: { described: { body: undoRequestSchema } },
      schema: { summary: 'Put back what Apply changed', params, response: accepted },
    },
    async ({ params, body }, reply) => {
      // A script may send any body, or none.
      await jobs.undo(params.id, undoRequestSchema.safeParse(body).data);
      return reply.status(202).send(params);
    },
  );
  app.post(
    '/api/jobs/:id/cancel',
    { schema: { summary: 'Stop a preview, or take back an Apply or Undo under way', params, response: accepted } },
    async ({ params }, reply) => {
      await jobs.cancel(params.id);
      return reply.status(202).send(params);
    },
  );
  app.delete(
    '/api/jobs/:id',
    { schema: { summary: 'Delete a job and its backups', params, response: { 204: noContent } } },
    async ({ params }, reply) => {
      await jobs.remove(params.id);
      return reply.status(204).send(null);
    },
  );
}

export function jobRoutes(app: Api, jobs: Jobs): void {
  app.post(
    '/api/jobs',
    { schema: { summary: 'Compute a plan, changing nothing', body: jobRequestSchema, response: accepted } },
    async ({ body }, reply) => reply.status(202).send({ id: await jobs.start(body) }),
  );
  app.get(
    '/api/jobs',
    {
      schema: {
        summary: 'The history, newest first',
        querystring: historyQuerySchema,
        response: { 200: historyPageSchema },
      },
    },
    ({ query }) => jobs.history(query),
  );
  app.get(
    '/api/jobs/:id',
    { schema: { summary: 'A job’s state and summary', params, response: { 200: jobSchema } } },
    ({ params }) => jobs.get(params.id),
  );
  app.get(
    '/api/jobs/:id/events',
    { schema: { summary: 'Server-sent events of `{state, bytesDone, bytesTotal}`, until the job rests', params } },
    ({ params }, reply) => {
      // An unknown job is refused now, while the status can still be set.
      jobs.store.history.read(params.id);
      return reply
        .type('text/event-stream')
        .send(Readable.from(serverSentEvents(jobs.events(params.id, untilClosed(reply)))));
    },
  );
  planRoutes(app, jobs);
  actionRoutes(app, jobs);
}
