import { type Answer, answerOf } from '../../server/testing/api.ts';
import type { Job } from '../../shared/api/jobs.ts';

/** What the page would ask of the app at the address that the browser was given. */
export class Page {
  readonly origin: string;
  /** What follows the token. */
  readonly route: string;
  readonly #token: string;

  constructor(address: string) {
    [, this.origin, this.#token, this.route] = /^(.+)\/#token=([\w-]+)(.*)$/.exec(address) ?? [];
  }

  async call(method: string, route: string, body?: object): Promise<Answer> {
    const headers = { authorization: `Bearer ${this.#token}`, ...(body && { 'content-type': 'application/json' }) };
    return answerOf(await fetch(`${this.origin}/api${route}`, { method, headers, body: JSON.stringify(body) }));
  }

  async settled(id: string): Promise<Job> {
    await this.call('GET', `/jobs/${id}/events`);
    return (await this.call('GET', `/jobs/${id}`)).body;
  }

  async preview(folder: string, steps: object[], select?: object): Promise<Job> {
    const { body } = await this.call('POST', '/jobs', { source: { folder }, recipe: { version: 1, select, steps } });
    return this.settled(body.id);
  }

  /** The job once it rests, or the refusal. */
  async send({ id }: Job, verb: 'apply' | 'undo', request: object = { mode: 'replace' }): Promise<Partial<Job>> {
    const { status, body } = await this.call('POST', `/jobs/${id}/${verb}`, request);
    return status === 202 ? this.settled(id) : body;
  }
}
