import { examplesRequestSchema, inferredRulesSchema } from '../../../shared/api/advice.ts';
import { glanceRequestSchema, glanceSchema, waysRequestSchema, waysSchema } from '../../../shared/api/documents.ts';
import type { Jobs } from '../../jobs/index.ts';
import { type Api, untilClosed } from '../api.ts';

/** What helps a person to name files. */
export function nameRoutes(app: Api, { reads }: Jobs): void {
  app.post(
    '/api/rename-rules',
    {
      schema: {
        summary: 'Rename rules that fit some examples',
        body: examplesRequestSchema,
        response: { 200: inferredRulesSchema },
      },
    },
    ({ body }, reply) => reads.inferRules(body, untilClosed(reply)),
  );
  app.post(
    '/api/glance',
    { schema: { summary: 'A file’s picture and text', body: glanceRequestSchema, response: { 200: glanceSchema } } },
    ({ body }, reply) => reads.glance(body, untilClosed(reply)),
  );
  app.post(
    '/api/field-ways',
    {
      schema: {
        summary: 'Fields that find a value of one file',
        body: waysRequestSchema,
        response: { 200: waysSchema },
      },
    },
    ({ body }, reply) => reads.fieldWays(body, untilClosed(reply)),
  );
}
