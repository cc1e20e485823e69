import type { ExamplesRequest, InferredRules, Suggestion, SuggestionsRequest } from '../../shared/api/advice.ts';
import type { ColumnExamples, LearntColumn } from '../../shared/api/column-examples.ts';
import type {
  ColumnValues,
  FoundFiles,
  Headers,
  HeadersRequest,
  SearchQuery,
  ValuesQuery,
} from '../../shared/api/columns.ts';
import type { Glance, GlanceRequest, Ways, WaysRequest } from '../../shared/api/documents.ts';
import type { Freshness } from '../../shared/api/jobs.ts';
import type { DiffPage, DiffQuery, FilesPage, FilesQuery, TablePage, TableQuery } from '../../shared/api/plans.ts';
import type { GroupsPage, GroupsQuery } from '../../shared/api/similar.ts';
import type { FolderListing, Inspection, InspectListRequest, InspectRequest } from '../../shared/api/sources.ts';
import { isWorkbook } from '../tables/workbooks/index.ts';
import { type PlanPlace, placeOf } from './plan-place.ts';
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
    return this.#ofPlan(id, (place) => this.#workshop.threads.quick.run('files', { ...place, query }));
  }

  diff(id: string, query: DiffQuery, signal?: AbortSignal): Promise<DiffPage> {
    const { quick, slow } = this.#workshop.threads;
    return this.#ofPlan(id, (place) => (query.search ? slow : quick).run('diff', { ...place, query }, { signal }));
  }

  table(id: string, query: TableQuery, signal?: AbortSignal): Promise<TablePage> {
    const { quick, slow } = this.#workshop.threads;
    return this.#ofPlan(id, (place) =>
      (query.sort === undefined && !query.search ? quick : slow).run('table', { ...place, query }, { signal }),
    );
  }

  async freshness(id: string, signal?: AbortSignal): Promise<Freshness> {
    const { store, threads } = this.#workshop;
    const { state, source } = store.history.read(id);
    if (state !== 'ready') throw notReady(state, 'checked');
    const recipe = await store.history.recipeOf(id);
    // Advice may keep the slow crew busy, and a download waits for this.
    const crew = recipe.select?.contains ? threads.slow : threads.quick;
    return {
      change: await this.#ofPlan(id, ({ job }) => crew.run('changeSince', { job, source, recipe }, { signal })),
    };
  }

  values(id: string, query: ValuesQuery, signal?: AbortSignal): Promise<ColumnValues> {
    return this.#ofPlan(id, (place) => this.#workshop.threads.quick.run('values', { ...place, query }, { signal }));
  }

  search(id: string, query: SearchQuery, signal?: AbortSignal): Promise<FoundFiles> {
    return this.#ofPlan(id, (place) => this.#workshop.threads.slow.run('search', { ...place, query }, { signal }));
  }

  similar(id: string, query: GroupsQuery): Promise<GroupsPage> {
    return this.#ofPlan(id, (place) => this.#workshop.threads.quick.run('similar', { ...place, query }));
  }

  /** The starting places, unless a path is given. */
  folder(path: string | undefined, signal?: AbortSignal): Promise<FolderListing> {
    return this.#workshop.threads.quick.run('folder', { path }, { signal });
  }

  inspect(request: InspectRequest, signal?: AbortSignal): Promise<Inspection> {
    return this.#crewFor(request).run('inspect', request, { signal });
  }

  inspectList(request: InspectListRequest, signal?: AbortSignal): Promise<Inspection> {
    return this.#crewFor(request.list).run('inspectList', request, { signal });
  }

  headers(request: HeadersRequest, signal?: AbortSignal): Promise<Headers> {
    return this.#workshop.threads[request.thorough ? 'slow' : 'quick'].run('headers', request, { signal });
  }

  suggest(request: SuggestionsRequest, signal?: AbortSignal): Promise<Suggestion[]> {
    return this.#workshop.threads.slow.run('suggest', request, { signal });
  }

  glance(request: GlanceRequest, signal?: AbortSignal): Promise<Glance> {
    return this.#workshop.threads.slow.run('glance', request, { signal });
  }

  fieldWays(request: WaysRequest, signal?: AbortSignal): Promise<Ways> {
    return this.#workshop.threads.slow.run('fieldWays', request, { signal });
  }

  learnColumn(request: ColumnExamples, signal?: AbortSignal): Promise<LearntColumn> {
    return this.#workshop.threads.slow.run('learnColumn', request, { signal });
  }

  inferRules(request: ExamplesRequest, signal?: AbortSignal): Promise<InferredRules> {
    return this.#workshop.threads.slow.run('inferRules', request, { signal });
  }

  #crewFor({ path = '', read }: { path?: string; read?: InspectRequest['read'] }): Crew {
    const { quick, slow } = this.#workshop.threads;
    return read?.format === 'workbook' || isWorkbook(path) ? slow : quick;
  }

  #findPlan(id: string): PlanPlace {
    const { history } = this.#workshop.store;
    const record = history.read(id);
    const { state, summary } = record;
    const isPartial = state === 'running' && this.#workshop.activities.of(id)?.meter.read().partial;
    if (!summary && !isPartial) throw notReady(state, 'shown');
    return placeOf(history, record);
  }

  async #ofPlan<Answer>(id: string, read: (place: PlanPlace) => Promise<Answer>): Promise<Answer> {
    const place = this.#findPlan(id);
    try {
      return await read(place);
    } catch (error) {
      // The job may have been cancelled or superseded under the reader.
      const activity = this.#workshop.activities.of(id);
      if (activity?.signal.aborted) await activity.done;
      this.#findPlan(id);
      throw error;
    }
  }
}
