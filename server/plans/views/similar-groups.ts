import { GROUP_LEVELS, type Group, type GroupsPage, type GroupsQuery } from '../../../shared/api/similar.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { writeReportFile } from '../../tables/report-writer.ts';
import { sumOf } from '../../work/arrays.ts';
import type { Plan } from '../plan.ts';
import { labelFinder } from '../stored/labels.ts';

const similarSteps = ({ summary }: Plan): number[] =>
  [...summary.steps.keys()].filter((at) => summary.steps[at].likeness);

function groupFinder(plan: Plan, step: number): (nth: number) => Group {
  const lineAt = labelFinder(plan.folder, plan.groups?.[step] ?? null);
  return (nth) => JSON.parse(lineAt(nth) as string);
}

const noSuchStep = (): ProblemError => new ProblemError('not-found', 'That is no step that looks for near matches.');

export function groupsPage(plan: Plan, { step = similarSteps(plan)[0], show, offset, limit }: GroupsQuery): GroupsPage {
  const counts = plan.summary.steps[step]?.likeness?.groups;
  if (!counts) throw noSuchStep();
  const first = offset + sumOf(GROUP_LEVELS.slice(0, GROUP_LEVELS.indexOf(show)), (level) => counts[level]);
  const groupAt = groupFinder(plan, step);
  const length = Math.max(0, Math.min(limit, counts[show] - offset));
  return { total: counts[show], items: Array.from({ length }, (_, nth) => groupAt(first + nth)) };
}

function* allGroups(plan: Plan): Generator<Group> {
  for (const step of similarSteps(plan)) {
    const groupAt = groupFinder(plan, step);
    const total = sumOf(Object.values(plan.summary.steps[step].likeness?.groups ?? {}), (count) => count);
    for (let nth = 0; nth < total; nth++) yield groupAt(nth);
  }
}

/** Every group of near matches, a row to a line. */
export async function writeGroups(plan: Plan, target: string): Promise<void> {
  if (similarSteps(plan).length === 0) throw noSuchStep();
  const names = new Set<string>();
  for (const { columns } of allGroups(plan)) for (const name of columns) names.add(name);
  await writeReportFile(target, ['group', 'match', 'file', 'row', 'result', 'why', ...names], (add) => {
    let number = 0;
    for (const { level, columns, rows } of allGroups(plan)) {
      const places = [...names].map((name) => columns.indexOf(name));
      number++;
      for (const { path, sheetRow, onList, removed, why = '', doubt, cells } of rows) {
        const result = onList ? 'on the list' : removed ? 'removed' : 'stays';
        const said = doubt ? `${why}; not sure, as ${doubt}` : why;
        add([number, level, path, sheetRow, result, said, ...places.map((place) => cells[place] ?? '')]);
      }
    }
  });
}
