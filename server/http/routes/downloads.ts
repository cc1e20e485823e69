import { z } from 'zod';
import { issuedTicketSchema, ticketSchema } from '../../../shared/api/jobs.ts';
import { downloadQuerySchema } from '../../../shared/api/plans.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { type DownloadRequest, type Jobs, validate } from '../../jobs/index.ts';
import { type Api, idSchema, untilClosed } from '../api.ts';
import { sendAttachment } from '../attachment.ts';
import { Tickets } from '../tickets.ts';

const REPORTS = [
  ['removed', 'Every removed row with its reason, as CSV'],
  ['flagged', 'Every row that a step could not deal with, as CSV'],
  ['report', 'Rows before and after for each file and step, as CSV'],
  ['groups', 'Every group of near matches, as CSV'],
] as const;

function downloadAt(url: string): { id: string; request: DownloadRequest } {
  const [, id, what, search] =
    /^\/api\/jobs\/([\w-]+)\/(download|removed|flagged|report|groups)(?:\?(.*))?$/.exec(url) ?? [];
  if (!id)
    throw new ProblemError(
      'invalid-request',
      'A ticket is only for the download, removed, flagged, report or groups address of a job.',
    );
  const query = validate(downloadQuerySchema, Object.fromEntries(new URLSearchParams(search)));
  return { id, request: { what: what as DownloadRequest['what'], ...query } };
}

export function downloadRoutes(app: Api, jobs: Jobs): void {
  const tickets = new Tickets();

  app.get(
    '/api/jobs/:id/download',
    {
      schema: { summary: 'One result file, or a ZIP of them all', params: idSchema, querystring: downloadQuerySchema },
    },
    async ({ params, query }, reply) =>
      sendAttachment(reply, await jobs.download(params.id, { what: 'download', ...query }, untilClosed(reply))),
  );

  for (const [what, summary] of REPORTS) {
    app.get(`/api/jobs/:id/${what}`, { schema: { summary, params: idSchema } }, async ({ params }, reply) =>
      sendAttachment(reply, await jobs.download(params.id, { what }, untilClosed(reply))),
    );
  }

  app.post(
    '/api/tickets',
    {
      schema: {
        summary: 'Prepare a download, and get a link that works once without the token',
        body: ticketSchema,
        response: { 201: issuedTicketSchema },
      },
    },
    async ({ body }, reply) => {
      const { id, request } = downloadAt(body.url);
      const download = await jobs.download(id, request, untilClosed(reply));
      return reply.status(201).send({ url: `/downloads/${tickets.issue(download)}`, guarded: download.guarded });
    },
  );

  app.get(
    '/downloads/:ticket',
    { config: { withoutToken: true }, schema: { hide: true, params: z.object({ ticket: z.string() }) } },
    ({ params }, reply) => sendAttachment(reply, tickets.redeem(params.ticket)),
  );
}
