import multipart from '@fastify/multipart';
import { z } from 'zod';
import { suggestionsRequestSchema, suggestionsSchema } from '../../../shared/api/advice.ts';
import { headersRequestSchema, headersSchema } from '../../../shared/api/columns.ts';
import {
  folderListingSchema,
  inspectionSchema,
  inspectListRequestSchema,
  inspectRequestSchema,
  samplesRequestSchema,
  uploadSchema,
} from '../../../shared/api/sources.ts';
import type { Jobs } from '../../jobs/index.ts';
import { sampleFiles } from '../../sources/samples.ts';
import { type Api, untilClosed } from '../api.ts';
import { filesOf, MULTIPART_OPTIONS } from '../multipart.ts';
import { exampleRoutes } from './examples.ts';

const created = { 201: uploadSchema };
const uploadForm = z.object({
  modified: z.int().optional().describe('Before a file: when it was last changed, in milliseconds since 1970.'),
  file: z.array(z.file()).describe('Each part’s filename is its relative path.'),
});

const uploadQuery = z.object({
  beside: z.string().optional().describe('An upload whose files the new one holds too.'),
});

async function uploadRoute(app: Api, { store }: Jobs): Promise<void> {
  // The route reads the body itself, as it arrives.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  await app.register(multipart, MULTIPART_OPTIONS);
  app.post(
    '/api/uploads',
    {
      config: { described: { consumes: ['multipart/form-data'], body: uploadForm } },
      schema: { summary: 'Send files of any size', querystring: uploadQuery, response: created },
    },
    async (request, reply) => {
      const { beside } = request.query;
      return reply
        .status(201)
        .send(await store.uploads.add(beside ? store.uploads.beside(beside, filesOf(request)) : filesOf(request)));
    },
  );
}

export async function sourceRoutes(app: Api, jobs: Jobs): Promise<void> {
  const { reads, store } = jobs;
  await app.register(async (scope: Api) => uploadRoute(scope, jobs));
  app.post(
    '/api/samples',
    { schema: { summary: 'Make an upload of sample files', body: samplesRequestSchema, response: created } },
    async ({ body }, reply) => {
      const { files, name } = sampleFiles(body.kind);
      return reply.status(201).send(await store.uploads.add(files, name));
    },
  );
  app.get(
    '/api/folders',
    {
      schema: {
        summary: 'A folder, or the starting places',
        querystring: z.object({ path: z.string().optional() }),
        response: { 200: folderListingSchema },
      },
    },
    ({ query }, reply) => reads.folder(query.path, untilClosed(reply)),
  );
  app.post(
    '/api/inspect',
    {
      schema: {
        summary: 'How a file is read, and its first rows',
        body: inspectRequestSchema,
        response: { 200: inspectionSchema },
      },
    },
    ({ body }, reply) => reads.inspect(body, untilClosed(reply)),
  );
  app.post(
    '/api/lists/inspect',
    {
      schema: {
        summary: 'How a list is read, and its first rows',
        body: inspectListRequestSchema,
        response: { 200: inspectionSchema },
      },
    },
    ({ body }, reply) => reads.inspectList(body, untilClosed(reply)),
  );
  app.post(
    '/api/headers',
    {
      schema: {
        summary: 'The different headers among the files',
        body: headersRequestSchema,
        response: { 200: headersSchema },
      },
    },
    ({ body }, reply) => reads.headers(body, untilClosed(reply)),
  );
  app.post(
    '/api/suggestions',
    {
      schema: {
        summary: 'Steps worth taking on these files',
        body: suggestionsRequestSchema,
        response: { 200: suggestionsSchema },
      },
    },
    async ({ body }, reply) => ({ items: await reads.suggest(body, untilClosed(reply)) }),
  );
  exampleRoutes(app, jobs);
}
