import type { Suggestion } from '../../../shared/api/advice.ts';
import { columnKey, columnsNamed, type SameColumns } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { type StepInput, stepSchema } from '../../../shared/recipe/recipe.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';
import { splitPath } from '../../names/checks.ts';
import type { Input } from '../../steps/input.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { Table } from '../../tables/table.ts';
import type { Planning } from '../make/planning.ts';
import { cellSuggestions } from './cell-suggestions.ts';
import { nearSuggestions } from './near-suggestion.ts';
import { sharedColumns } from './sampled-columns.ts';
import { lookupSuggestions, rolesOf, templateSuggestions, totalSuggestions } from './table-suggestions.ts';
import { tryStep } from './trial.ts';

const FILES_LOOKED_AT = 50;
/** Matching against more than this would make the person wait. */
const MOST_LIST_BYTES = 8 * 1024 * 1024;
const ADDRESS = /^\s*[^@\s]*@[^@\s]+\s*$/;

/** The words for one row, and for `{count}` of them. */
type Wording = [one: string, many: string];

function addressColumn(table: Table): Column | undefined {
  const rows = firstRows(table, 100);
  const { columns, width } = table.layout;
  const holdsAddresses = (column: number): boolean => {
    const filled = rows.filter((cells) => cells[column]?.trim());
    return filled.filter((cells) => ADDRESS.test(cells[column])).length > filled.length / 2;
  };
  const place = Array.from({ length: width }, (_, column) => column).find(holdsAddresses);
  if (place === undefined) return undefined;
  const name = columns[place]?.trim();
  return name && columnsNamed({ columns }, name).length === 1 ? name : place + 1;
}

/** The address column, if every file has it in the same way. */
function sharedAddressColumn(tables: Table[], sameColumns: SameColumns): Column | undefined {
  const columns = tables.map(addressColumn);
  return new Set(columns.map((column) => columnKey(String(column), sameColumns))).size === 1 ? columns[0] : undefined;
}

function haveSameColumns(tables: Table[]): boolean {
  const headers = tables.map(({ layout }) => JSON.stringify(layout.columns.map(loose).sort()));
  return tables.length > 1 && tables[0].layout.header && new Set(headers).size === 1;
}

/** What looks worth doing with the rows of these tables. */
export async function rowSuggestions(given: Planning, tableInputs: Input[]): Promise<Suggestion[]> {
  const list = tableInputs.length > 1 ? tableInputs.find((input) => looksLikeRemovalList(input.path)) : undefined;
  const all = tableInputs.filter((input) => input !== list);
  const looked = all.slice(0, FILES_LOOKED_AT);
  const opened = (await tryStep(given, looked))?.files.map((file) => file.table) ?? [];
  if (opened.length === 0) return [];
  const { data: tables, template, master } = rolesOf(opened);
  const inputs = looked.filter(({ path }) => path !== template?.name && path !== master?.name);
  // The page asks about these names once a step needs them.
  const { columns, sameColumns } = sharedColumns(tables);
  const planning = { ...given, recipe: { ...given.recipe, sameColumns } };
  const column = sharedAddressColumn(tables, sameColumns);
  const suggestions: Suggestion[] = [];

  const offerIfAny = async (step: StepInput, [one, many]: Wording, action: string): Promise<boolean> => {
    const trial = await tryStep(planning, inputs, step);
    if (!trial?.removed) return false;
    const sampled = trial.isSample || looked.length < all.length;
    suggestions.push({
      count: trial.removed,
      text: trial.removed === 1 ? one : many,
      action,
      sampled,
      step: stepSchema.parse(step),
    });
    return true;
  };

  if (list) {
    const listTable = (await tryStep(planning, [list]))?.files[0]?.table;
    const listColumn = column && listTable && listTable.layout.width > 1 ? addressColumn(listTable) : undefined;
    const step: StepInput = {
      op: 'suppress',
      list: { path: list.path },
      columns: column ? [column] : undefined,
      listColumns: listColumn ? [listColumn] : undefined,
    };
    const text = `${splitPath(list.path).name} looks like a list to remove`;
    if (list.stamp.size <= MOST_LIST_BYTES)
      await offerIfAny(step, [`${text}: 1 row is on it.`, `${text}: {count} rows are on it.`], 'Remove them');
    else
      suggestions.push({
        text: `${text}.`,
        action: 'Remove those on it',
        sampled: false,
        step: stepSchema.parse(step),
      });
  }
  // Tidying comes before what removes rows, since it mends some of them.
  suggestions.push(...cellSuggestions(columns), ...(master ? lookupSuggestions(master, columns) : []));
  if (column) {
    const [across, where] = tables.length > 1 ? (['all', ' across these files'] as const) : (['file', ''] as const);
    await offerIfAny(
      { op: 'dedupe', columns: [column], across },
      [`1 repeated e-mail address${where}.`, `{count} repeated e-mail addresses${where}.`],
      'Remove the repeats',
    );
    await offerIfAny(
      { op: 'filter', action: 'remove', column, test: { is: 'invalid-email' } },
      ['1 row has no valid e-mail address.', '{count} rows have no valid e-mail address.'],
      'Remove those rows',
    );
  } else if (tables.every(({ layout }) => layout.format !== 'lines')) {
    await offerIfAny(
      { op: 'dedupe' },
      ['1 row repeats an earlier one.', '{count} rows repeat an earlier one.'],
      'Remove the repeats',
    );
  }
  suggestions.push(...(await nearSuggestions(planning, inputs, tables)));
  // A list among the files would be combined with them.
  if (!list && !master && !template && tables.length === inputs.length && haveSameColumns(tables)) {
    const step = stepSchema.parse({ op: 'merge', output: 'combined.csv' });
    suggestions.push({
      count: tables.length,
      text: 'These {count} files have the same columns.',
      action: 'Combine them',
      sampled: looked.length < all.length,
      step,
    });
  }
  return [...suggestions, ...(template ? templateSuggestions(template, columns) : []), ...totalSuggestions(columns)];
}
