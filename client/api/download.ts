import type { IssuedTicket } from '../../shared/api/jobs.ts';
import type { DownloadQuery } from '../../shared/api/plans.ts';
import { apiUrl, call } from './request.ts';

function saveAs(url: string, name = ''): void {
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.click();
}

/** The browser fetches the file itself, by a ticket, so that it goes straight to disk whatever its size. */
export async function download(
  jobId: string,
  what: 'download' | 'removed' | 'flagged' | 'report' | 'groups',
  query?: DownloadQuery,
): Promise<IssuedTicket> {
  const ticket = await call<IssuedTicket>('tickets', { body: { url: apiUrl(`jobs/${jobId}/${what}`, query) } });
  saveAs(ticket.url);
  return ticket;
}

export function downloadJson(name: string, value: unknown): void {
  const url = URL.createObjectURL(new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: 'application/json' }));
  saveAs(url, name);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
