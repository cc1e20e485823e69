import type { Job } from '../../shared/api/jobs.ts';
import type {
  DiffItem,
  DiffPage,
  DiffQuery,
  FileItem,
  FilesPage,
  FilesQuery,
  TablePage,
  TableQuery,
} from '../../shared/api/plans.ts';
import { BRIEF_PAGE_ROWS } from '../../shared/brief-rows.ts';
import { type PagedItems, usePagedItems } from './paged.ts';
import { call } from './request.ts';

/** Whether a job's files and rows can be asked for yet. */
export const hasPlan = (job: Job | undefined): job is Job =>
  job !== undefined && (job.state === 'running' ? job.partial === true : job.summary !== undefined);

export const planRoute = (job: Job | undefined, part: string): string | undefined =>
  hasPlan(job) ? `jobs/${job.id}/${part}` : undefined;

/** Changes when a plan has more to tell: once it is complete, truncate has counted its rows, or programs have run. */
export const planVersion = (job: Job | undefined): string =>
  job?.state === 'running' ? 'partial' : `complete ${job?.summary?.rowsIn} ${job?.summary?.commands && job.state}`;

export function usePagedFiles(
  job: Job | undefined,
  query: Partial<Omit<FilesQuery, 'offset' | 'limit'>> = {},
): PagedItems<FileItem, FilesPage> {
  const itemsOf = (page: FilesPage): FileItem[] => page.items;
  return usePagedItems({ route: planRoute(job, 'files'), query, version: planVersion(job), itemsOf });
}

export function usePagedTable(
  job: Job | undefined,
  query: Pick<TableQuery, 'path'> & Partial<Pick<TableQuery, 'sort' | 'descending' | 'details'>>,
): PagedItems<string[], TablePage> {
  const itemsOf = (page: TablePage): string[][] => page.rows;
  return usePagedItems({
    route: planRoute(job, 'table'),
    query: { ...query, shorten: true },
    version: planVersion(job),
    itemsOf,
  });
}

/** Pages that are asked for together would each search the whole file. */
const inBrief = (search?: string): { pageItems: number; ahead: number } => ({
  pageItems: BRIEF_PAGE_ROWS,
  ahead: search ? 0 : BRIEF_PAGE_ROWS,
});

export function usePagedResult(job: Job, path: string, search?: string): PagedItems<string[], TablePage> {
  const itemsOf = (page: TablePage): string[][] => page.rows;
  const query = { path, search, brief: true };
  return usePagedItems({
    route: planRoute(job, 'table'),
    query,
    version: planVersion(job),
    itemsOf,
    ...inBrief(search),
  });
}

export function usePagedDiff(
  job: Job,
  query: Pick<DiffQuery, 'path' | 'show' | 'flaggedBy' | 'search'>,
): PagedItems<DiffItem, DiffPage> {
  const itemsOf = (page: DiffPage): DiffItem[] => page.items;
  return usePagedItems({
    route: planRoute(job, 'diff'),
    query: { ...query, brief: true },
    version: planVersion(job),
    itemsOf,
    ...inBrief(query.search),
  });
}

export const fetchFiles = (jobId: string, query: Partial<FilesQuery>): Promise<FilesPage> =>
  call(`jobs/${jobId}/files`, { query });

export const fetchDiff = (jobId: string, query: Partial<DiffQuery>): Promise<DiffPage> =>
  call(`jobs/${jobId}/diff`, { query: { ...query, shorten: true } });

export const fetchWholeRow = (jobId: string, path: string, row: number): Promise<DiffPage> =>
  call(`jobs/${jobId}/diff`, { query: { path, offset: row - 1, limit: 1 } });

export const fetchWholeResultRow = async (jobId: string, path: string, offset: number): Promise<string[] | undefined> =>
  (await call<TablePage>(`jobs/${jobId}/table`, { query: { path, offset, limit: 1 } })).rows[0];

export const fetchTable = (jobId: string, query: Partial<TableQuery>): Promise<TablePage> =>
  call(`jobs/${jobId}/table`, { query: { ...query, shorten: true } });
