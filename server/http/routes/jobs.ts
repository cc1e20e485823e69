import { Readable } from 'node:stream';
import {
  applyRequestSchema,
  historyPageSchema,
  historyQuerySchema,
  type JobEvent,
  jobRequestSchema,
  jobSchema,
  undoCheckSchema,
  undoRequestSchema,
} from '../../../shared/api/jobs.ts';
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
  actionRoutes(app, jobs);
}
