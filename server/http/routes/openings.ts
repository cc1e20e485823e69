import { randomUUID } from 'node:crypto';
import { openingRequestSchema, openingSchema } from '../../../shared/api/openings.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Jobs } from '../../jobs/index.ts';
import { openingOf } from '../../sources/opening.ts';
import { type Api, idSchema } from '../api.ts';

const MOST_KEPT = 20;

/** The paths are checked only when the page asks for them, since that is where a refusal can be shown. */
export function openingRoutes(app: Api, { reach }: Jobs): void {
  const kept: { id: string; paths: string[] }[] = [];
  app.post(
    '/api/openings',
    {
      schema: {
        summary: 'Keep paths for the page at `#/open/ID`',
        body: openingRequestSchema,
        response: { 201: idSchema },
      },
    },
    async ({ body }, reply) => {
      const id = randomUUID();
      if (kept.push({ id, ...body }) > MOST_KEPT) kept.shift();
      return reply.status(201).send({ id });
    },
  );
  app.get(
    '/api/openings/:id',
    { schema: { summary: 'The source that those paths make', params: idSchema, response: { 200: openingSchema } } },
    ({ params }) => {
      const paths = kept.find(({ id }) => id === params.id)?.paths;
      if (!paths)
        throw new ProblemError('not-found', 'Tidybatch has been started again since. Send the files once more.');
      return openingOf(reach, paths);
    },
  );
}
