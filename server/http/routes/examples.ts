import { examplesRequestSchema, inferredRulesSchema } from '../../../shared/api/advice.ts';
import { columnExamplesSchema, learntColumnSchema } from '../../../shared/api/column-examples.ts';
import { glanceRequestSchema, glanceSchema, waysRequestSchema, waysSchema } from '../../../shared/api/documents.ts';
import type { Jobs } from '../../jobs/index.ts';
import { type Api, untilClosed } from '../api.ts';

/** What lets a person show what they want, by typing or clicking an example. */
export function exampleRoutes(app: Api, { reads }: Jobs): void {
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
    '/api/column-by-example',
    {
      schema: {
        summary: 'A step that adds a column like some examples',
        body: columnExamplesSchema,
        response: { 200: learntColumnSchema },
      },
    },
    ({ body }, reply) => reads.learnColumn(body, untilClosed(reply)),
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
