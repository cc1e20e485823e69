import type { Suggestion } from '../../../shared/api/advice.ts';
import { loose } from '../../../shared/loose.ts';
import { fitted } from '../../../shared/matching/fit-template.ts';
import { meaningOf, type SampledColumn } from '../../../shared/matching/match-columns.ts';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import { type StepInput, stepSchema } from '../../../shared/recipe/recipe.ts';
import { splitPath } from '../../names/checks.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { Table } from '../../tables/table.ts';
import { headOf } from './inspect.ts';
import { sampledColumns } from './sampled-columns.ts';

const MASTER_NAME = /master|look.?up|reference|price.?list|accounts|codes|catalog/i;
const MASTER_ROWS = 5000;
const FEWEST_ROWS_TO_ADD = 20;

const nameOf = ({ name }: Table): string => splitPath(name).name;
const distinct = ({ values }: SampledColumn): Set<string> => new Set(values.map(loose));
const offer = (text: string, action: string, step: StepInput): Suggestion[] => [
  { text, action, sampled: false, step: stepSchema.parse(step) },
];

/** Among several tables: one of headings alone, and one that is named like a list to look in. The rest are data. */
export function rolesOf(tables: Table[]): { data: Table[]; template?: Table; master?: Table } {
  const only = (found: Table[]): Table | undefined => (found.length === 1 ? found[0] : undefined);
  const headings = ({ layout }: Table): string => layout.columns.map(loose).join();
  const isApart = (table: Table): boolean =>
    table.layout.width > 1 && tables.every((other) => other === table || headings(other) !== headings(table));
  const template = only(
    tables.filter((table) => isApart(table) && (/template/i.test(nameOf(table)) || firstRows(table, 1).length === 0)),
  );
  const master = only(
    tables.filter((table) => table !== template && isApart(table) && MASTER_NAME.test(nameOf(table))),
  );
  const data = tables.filter((table) => table !== template && table !== master);
  return data.length > 0 ? { data, template, master } : { data: tables };
}

export function lookupSuggestions(master: Table, columns: SampledColumn[]): Suggestion[] {
  const listed = sampledColumns(master, MASTER_ROWS);
  for (const key of listed.filter((column) => distinct(column).size > column.values.length * 0.9)) {
    const entries = distinct(key);
    const own = columns.find(
      ({ values }) => values.filter((value) => entries.has(loose(value))).length > values.length / 2,
    );
    const take = listed.find(
      (other) => other !== key && !columns.some(({ name }) => loose(name) === loose(other.name)),
    );
    if (!own || !take) continue;
    const step: StepInput = {
      op: 'lookup',
      list: { path: master.name },
      columns: [own.name],
      listColumns: [key.name],
      take: [take.name],
    };
    return offer(`${nameOf(master)} has the “${take.name}” for each “${own.name}”.`, 'Look it up', step);
  }
  return [];
}

export function templateSuggestions(template: Table, columns: SampledColumn[]): Suggestion[] {
  const offered = columns.map(({ name, values }) => ({ column: name, label: name, values }));
  const step = fitted(template.name, headOf(template), offered);
  return step.columns.some(({ column }) => column)
    ? offer(`${nameOf(template)} looks like a template.`, 'Fit the files to it', { op: 'template', ...step })
    : [];
}

export function totalSuggestions(columns: SampledColumn[]): Suggestion[] {
  const amounts = columns.find(
    ({ name, values }) => meaningOf(name) === 'amount' && values.length >= FEWEST_ROWS_TO_ADD,
  );
  const by = columns.find((column) => {
    const { size } = distinct(column);
    return size > 1 && size <= column.values.length / 3 && usualKind(column.values) === 'text';
  });
  if (!amounts || !by || by === amounts) return [];
  const step: StepInput = { op: 'total', output: 'totals.csv', by: [by.name], sum: [amounts.name] };
  return offer(`“${amounts.name}” can be added up for each “${by.name}”.`, 'Show the totals', step);
}
