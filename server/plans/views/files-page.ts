import type { FileItem, FileStatus, FilesPage, FilesQuery } from '../../../shared/api/plans.ts';
import { loose } from '../../../shared/loose.ts';
import { readingOf } from '../../tables/layout.ts';
import type { Plan, PlannedFile } from '../plan.ts';

const SHOWN: Record<FilesQuery['show'], (file: PlannedFile) => boolean> = {
  all: () => true,
  changes: ({ status }) => status === 'changed' || status === 'created' || status === 'removed',
  problems: ({ problem, warnings }) => problem !== undefined || warnings.length > 0,
};

const URGENCY: Partial<Record<FileStatus, number>> = { blocked: 2, created: 1 };

function itemOf({
  stamp: _stamp,
  result: _result,
  table: _table,
  details: _details,
  program: _program,
  rows,
  ...item
}: PlannedFile): FileItem {
  return { ...item, reading: rows && readingOf(rows.layout) };
}

/** Scrolling asks for page after page of one view. */
const lastView = new WeakMap<Plan, { id: string; files: PlannedFile[] }>();

function viewOf(plan: Plan, { show, order, search = '' }: FilesQuery): PlannedFile[] {
  const id = JSON.stringify([show, order, search]);
  const last = lastView.get(plan);
  if (last?.id === id) return last.files;
  const wanted = loose(search);
  const isFound = ({ path, newPath = '' }: PlannedFile): boolean =>
    wanted === '' || loose(path).includes(wanted) || loose(newPath).includes(wanted);
  const files = plan.files.filter((file) => SHOWN[show](file) && isFound(file));
  if (order === 'attention') files.sort((a, b) => (URGENCY[b.status] ?? 0) - (URGENCY[a.status] ?? 0));
  lastView.set(plan, { id, files });
  return files;
}

export function filesPage(plan: Plan, query: FilesQuery): FilesPage {
  const files = viewOf(plan, query);
  return { total: files.length, items: files.slice(query.offset, query.offset + query.limit).map(itemOf) };
}
