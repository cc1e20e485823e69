import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { failureSchema } from '../../shared/api/common.ts';
import type { Api } from './api.ts';
import { VERSION } from './installation.ts';

const failure = failureSchema.describe('A failure that the caller can mend.');

/** Describes every route that is added from here on, from the schemas that check it. */
export async function describeApi(app: Api): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Tidybatch', version: VERSION },
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer', description: 'From the address printed at start.' },
        },
      },
      security: [{ token: [] }],
    },
    transform: (route) => {
      const { schema = {} } = route;
      const response = { ...(schema.response as object), '4xx': failure };
      return jsonSchemaTransform({ ...route, schema: { ...schema, ...route.route.config?.described, response } });
    },
  });
  app.get('/api/openapi.json', { schema: { summary: 'This description' } }, () => app.swagger());
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** What the description says of a body that is streamed or optional, and so not checked by a schema. */
    described?: Pick<FastifySchema, 'body' | 'consumes'>;
  }
}
