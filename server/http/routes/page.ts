import staticFiles from '@fastify/static';
import { z } from 'zod';
import type { Api } from '../api.ts';
import { PAGE_FOLDER } from '../installation.ts';

const config = { withoutToken: true };

/** The built page. It holds nothing private, and asks for everything else with the token. */
export async function pageRoutes(app: Api): Promise<void> {
  await app.register(staticFiles, { root: PAGE_FOLDER, serve: false });
  app.get('/', { config, schema: { hide: true } }, (_, reply) => reply.sendFile('index.html'));
  app.get('/icon.svg', { config, schema: { hide: true } }, (_, reply) => reply.sendFile('icon.svg'));
  app.get(
    '/assets/:name',
    { config, schema: { hide: true, params: z.object({ name: z.string().regex(/^[\w-][\w.-]*$/) }) } },
    ({ params }, reply) =>
      // An asset's name changes with its content.
      reply.sendFile(`assets/${params.name}`, { maxAge: '1y', immutable: true }),
  );
}
