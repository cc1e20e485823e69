import type { ExamplesRequest, InferredRules, Suggestion, SuggestionsRequest } from '../../shared/api/advice.ts';
import type { DiffPage, DiffQuery, FilesPage, FilesQuery, TablePage, TableQuery } from '../../shared/api/plans.ts';
import type { Inspection, InspectListRequest, InspectRequest } from '../../shared/api/sources.ts';
import { isWorkbook } from '../tables/workbooks/index.ts';
import { notReady } from './refusals.ts';
import type { Crew } from './threads/crew.ts';
import type { Workshop } from './workshop.ts';

/** Questions about a job's plan, or about files, that change nothing. `signal` says that no one waits any more. */
export class Reads {
  readonly #workshop: Workshop;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
  }

  files(id: string, query: FilesQuery): Promise<FilesPage> {
    return this.#ofPlan(id, (job) => this.#workshop.threads.quick.run('files', { job, query }));
  }

  diff(id: string, query: DiffQuery, signal?: AbortSignal): Promise<DiffPage> {
    return this.#ofPlan(id, (job) => this.#workshop.threads.quick.run('diff', { job, query }, { signal }));
  }

  table(id: string, query: TableQuery, signal?: AbortSignal): Promise<TablePage> {
    const { quick, slow } = this.#workshop.threads;
    return this.#ofPlan(id, (job) =>
      (query.sort === undefined ? quick : slow).run('table', { job, query }, { signal }),
    );
  }

  inspect(request: InspectRequest, signal?: AbortSignal): Promise<Inspection> {
    return this.#crewFor(request).run('inspect', request, { signal });
  }

  inspectList(request: InspectListRequest, signal?: AbortSignal): Promise<Inspection> {
    return this.#crewFor(request.list).run('inspectList', request, { signal });
  }

  suggest(request: SuggestionsRequest, signal?: AbortSignal): Promise<Suggestion[]> {
    return this.#workshop.threads.slow.run('suggest', request, { signal });
  }

  inferRules(request: ExamplesRequest, signal?: AbortSignal): Promise<InferredRules> {
    return this.#workshop.threads.slow.run('inferRules', request, { signal });
  }

  #crewFor({ path = '', read }: { path?: string; read?: InspectRequest['read'] }): Crew {
    const { quick, slow } = this.#workshop.threads;
    return read?.format === 'workbook' || isWorkbook(path) ? slow : quick;
  }

  #checkPlan(id: string): void {
    const { state, summary } = this.#workshop.store.history.read(id);
    const isPartial = state === 'running' && this.#workshop.activities.of(id)?.meter.read().partial;
    if (!summary && !isPartial) throw notReady(state, 'shown');
  }

  async #ofPlan<Answer>(id: string, read: (job: string) => Promise<Answer>): Promise<Answer> {
    this.#checkPlan(id);
    try {
      return await read(this.#workshop.store.history.folderOf(id));
    } catch (error) {
      // The job may have been cancelled or superseded under the reader.
      const activity = this.#workshop.activities.of(id);
      if (activity?.signal.aborted) await activity.done;
      this.#checkPlan(id);
      throw error;
    }
  }
}
