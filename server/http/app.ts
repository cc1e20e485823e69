import helmet from '@fastify/helmet';
import Fastify from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import { type Jobs, validate } from '../jobs/index.ts';
import type { Api } from './api.ts';
import { CONTENT_POLICY } from './content-policy.ts';
import { answerFailure } from './errors.ts';
import { guard } from './guard.ts';
import { type Lifetime, watchLifetime } from './lifetime.ts';
import { describeApi } from './openapi.ts';
import { choreRoutes } from './routes/chores.ts';
import { downloadRoutes } from './routes/downloads.ts';
import { jobRoutes } from './routes/jobs.ts';
import { openingRoutes } from './routes/openings.ts';
import { pageRoutes } from './routes/page.ts';
import { planRoutes } from './routes/plans.ts';
import { sourceRoutes } from './routes/sources.ts';
import { storedRoutes } from './routes/stored.ts';

/** The app without a socket. It logs no request, so the token and people's file names reach no log. */
export function newApp(): Api {
  const app = Fastify({
    bodyLimit: LIMITS.requestBytes,
    forceCloseConnections: true,
    exposeHeadRoutes: false,
    frameworkErrors: answerFailure,
  });
  app.setValidatorCompiler<z.ZodType>(({ schema }) => (value) => {
    try {
      return { value: validate(schema, value) };
    } catch (error) {
      return { error: error as Error };
    }
  });
  // Answers are checked by the compiler; their schemas serve the OpenAPI description.
  app.setSerializerCompiler(() => (answer) => JSON.stringify(answer));
  app.setErrorHandler(answerFailure);
  app.setNotFoundHandler(() => {
    throw new ProblemError('not-found', 'There is no such route. /api/openapi.json lists them all.');
  });
  return app.withTypeProvider<ZodTypeProvider>();
}

export async function addRoutes(app: Api, jobs: Jobs, token: string, lifetime: Lifetime): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
    xFrameOptions: { action: 'deny' },
    strictTransportSecurity: false,
  });
  app.addHook('onRequest', async (_, reply) => void reply.header('cache-control', 'no-store'));
  app.addHook('onRequest', guard(token));
  await describeApi(app);
  watchLifetime(app, jobs, lifetime);
  openingRoutes(app, jobs);
  await sourceRoutes(app, jobs);
  jobRoutes(app, jobs);
  planRoutes(app, jobs);
  downloadRoutes(app, jobs);
  choreRoutes(app, jobs);
  storedRoutes(app, jobs);
  await pageRoutes(app);
}
