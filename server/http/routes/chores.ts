import { choreRequestSchema, choreSchema, choresSchema, newFilesSchema } from '../../../shared/api/chores.ts';
import type { Jobs } from '../../jobs/index.ts';
import { type Api, idSchema, noContent, untilClosed } from '../api.ts';

const params = idSchema;

export function choreRoutes(app: Api, { chores }: Jobs): void {
  app.get(
    '/api/chores',
    { schema: { summary: 'The saved recipes that remember a folder', response: { 200: choresSchema } } },
    () => ({ items: chores.list() }),
  );
  app.put(
    '/api/chores/:id',
    {
      schema: {
        summary: 'Let a saved recipe remember a folder',
        params,
        body: choreRequestSchema,
        response: { 200: choreSchema },
      },
    },
    ({ params, body }) => chores.save(params.id, body),
  );
  app.delete(
    '/api/chores/:id',
    { schema: { summary: 'Forget the folder, and keep the recipe', params, response: { 204: noContent } } },
    async ({ params }, reply) => {
      chores.forget(params.id);
      return reply.status(204).send(null);
    },
  );
  app.get(
    '/api/chores/:id/new-files',
    { schema: { summary: 'The files that it has not done', params, response: { 200: newFilesSchema } } },
    ({ params }, reply) => chores.newFiles(params.id, untilClosed(reply)),
  );
  app.post(
    '/api/chores/:id/preview',
    { schema: { summary: 'Start a job on the new files, changing nothing', params, response: { 202: idSchema } } },
    async ({ params }, reply) => reply.status(202).send({ id: await chores.preview(params.id) }),
  );
  app.post(
    '/api/chores/:id/skip',
    { schema: { summary: 'Count the new files as done', params, response: { 204: noContent } } },
    async ({ params }, reply) => {
      await chores.skipNewFiles(params.id);
      return reply.status(204).send(null);
    },
  );
}
