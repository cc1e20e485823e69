import type { ReportOf } from '../../../shared/api/reports.ts';
import { columnLabel } from '../../../shared/columns/header.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Table } from '../../tables/table.ts';
import type { LineUp } from '../outputs/line-up.ts';

const MOST_COLUMNS = 200;
const NAMED = 5;

type PartialColumn = ReportOf<'merge'>['partialColumns'][number];

export function partialColumns(tables: Table[], lineUp: LineUp): PartialColumn[] {
  const { names } = lineUp;
  const files = names.map(() => 0);
  for (const { layout } of tables) for (const place of lineUp.placesOf(layout)) files[place]++;
  const partial = [...names.keys()].filter((column) => files[column] < tables.length).slice(0, MOST_COLUMNS);
  const missingFrom = partial.map((): string[] => []);
  for (const { name, layout } of partial.length > 0 ? tables : []) {
    const own = new Set(lineUp.placesOf(layout));
    partial.forEach((column, at) => {
      if (missingFrom[at].length < NAMED && !own.has(column)) missingFrom[at].push(name);
    });
  }
  return partial.map((column, at) => ({
    name: columnLabel(names, column),
    files: files[column],
    missingFrom: missingFrom[at],
  }));
}

const listed = (names: string[]): string =>
  names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ' and more' : '');

export function lineUpWarnings(tables: Table[], partial: PartialColumn[]): Problem[] {
  const warnings: Problem[] = [];
  if (partial.length > 0) {
    const names = listed(partial.map(({ name }) => `“${name}”`));
    const message = `Only some of the files have the ${partial.length === 1 ? 'column' : 'columns'} ${names}. Rows from the others are blank there.`;
    warnings.push({ code: 'partial-columns', message });
  }
  const bare = tables.filter(({ layout }) => !layout.header);
  if (bare.length > 0 && bare.length < tables.length) {
    const names = listed(bare.map(({ name }) => name));
    const message = `There is no header row in ${names}, so those cells are lined up from the left. Check that they are under the right headings.`;
    warnings.push({ code: 'doubtful-reading', message });
  }
  return warnings;
}
