import { randomBytes } from 'node:crypto';
import { ProblemError } from '../../shared/problems.ts';
import type { Download } from '../jobs/index.ts';

const TICKET_MS = 60_000;

/** A link cannot carry the token, so it carries a ticket: unguessable, for one download, once, within a minute. */
export class Tickets {
  readonly #open = new Map<string, { download: Download; timer: NodeJS.Timeout }>();

  issue(download: Download): string {
    const ticket = randomBytes(24).toString('base64url');
    const timer = setTimeout(() => this.redeem(ticket).discard(), TICKET_MS).unref();
    this.#open.set(ticket, { download, timer });
    return ticket;
  }

  redeem(ticket: string): Download {
    const entry = this.#open.get(ticket);
    if (!entry)
      throw new ProblemError('expired', 'This download link has been used or is too old. Press Download again.');
    clearTimeout(entry.timer);
    this.#open.delete(ticket);
    return entry.download;
  }
}
