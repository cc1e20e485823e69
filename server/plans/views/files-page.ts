import type { FileItem, FileStatus, FilesPage, FilesQuery } from '../../../shared/api/plans.ts';
import { loose } from '../../../shared/loose.ts';
import { readingOf } from '../../tables/layout.ts';
import type { Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { PlannedFiles } from '../stored/planned-files.ts';

const CHANGES: FileStatus[] = ['changed', 'created', 'removed'];

const SHOWN: Record<FilesQuery['show'], (files: PlannedFiles, number: number) => boolean> = {
  all: () => true,
  changes: (files, number) => CHANGES.includes(files.statusAt(number)),
  problems: (files, number) => files.hasProblemsAt(number),
};

const URGENCY: Partial<Record<FileStatus, number>> = { blocked: 2, created: 1 };

const flaggedIn = (rows: PlannedFile['rows']): number[] | undefined =>
  rows?.tallies.some((tally) => tally.flags) ? rows.tallies.map((tally) => tally.flagged ?? 0) : undefined;

function itemOf({
  stamp: _stamp,
  result: _result,
  table: _table,
  details: _details,
  program: _program,
  rows,
  ...item
}: PlannedFile): FileItem {
  return { ...item, reading: rows && readingOf(rows.layout), flagged: flaggedIn(rows) };
}

/** Scrolling asks for page after page of one view. */
const lastView = new WeakMap<Plan, { id: string; numbers: number[] }>();

function viewOf(plan: Plan, { show, order, search = '' }: FilesQuery): number[] {
  const { files } = plan;
  const id = JSON.stringify([show, order, search]);
  const last = lastView.get(plan);
  if (last?.id === id) return last.numbers;
  const wanted = loose(search);
  function isFound(number: number): boolean {
    const [path, newPath] = files.namesAt(number);
    return loose(path).includes(wanted) || loose(newPath ?? '').includes(wanted);
  }
  const byUrgency: number[][] = [[], [], []];
  for (let number = 0; number < files.length; number++) {
    if (!SHOWN[show](files, number) || (wanted !== '' && !isFound(number))) continue;
    byUrgency[order === 'attention' ? (URGENCY[files.statusAt(number)] ?? 0) : 0].push(number);
  }
  const numbers = byUrgency[2].concat(byUrgency[1], byUrgency[0]);
  lastView.set(plan, { id, numbers });
  return numbers;
}

export function filesPage(plan: Plan, query: FilesQuery): FilesPage {
  const numbers = viewOf(plan, query);
  const shown = numbers.slice(query.offset, query.offset + query.limit);
  return { total: numbers.length, items: shown.map((number) => itemOf(plan.files.at(number))) };
}
