import type { DiffItem, DiffPage } from '../../shared/api/plans.ts';
import { formatList } from '../ui/format.ts';
import type { ColumnMark } from '../ui/Heading.tsx';

/** A column of the table on show, by its places from 0. A new one has no `source`, and one that goes no `result`. */
export interface ShownColumn {
  name: string;
  source?: number;
  result?: number;
  mark?: ColumnMark;
}

const GONE_NAMED = 3;

type Head = Pick<DiffPage, 'columns' | 'sourceColumns' | 'columnOrigins'>;

/** The longest run of columns that keep their order. The others are the ones that moved. */
function unmoved(origins: number[]): Set<number> {
  const runs: number[][] = [];
  for (const origin of origins) {
    const length = runs.findLastIndex((run) => run[run.length - 1] < origin) + 1;
    runs[length] = [...(runs[length - 1] ?? []), origin];
  }
  return new Set(runs.at(-1));
}

/** The result's columns, and then those that go. Undefined where the columns stay as they are. */
export function changedColumns(
  { columns, sourceColumns = [], columnOrigins }: Head,
  withGone: boolean,
): ShownColumn[] | undefined {
  if (!columnOrigins) return undefined;
  const inPlace = unmoved(columnOrigins.filter((origin) => origin !== null));
  const staying = columnOrigins.map((source, result): ShownColumn => {
    const name = columns[result] ?? '';
    if (source === null) return { name, result, mark: { fate: 'new', words: 'new' } };
    const was = sourceColumns[source] ?? '';
    if (was !== name)
      return { name, source, result, mark: { fate: 'renamed', words: `was ${was || 'without a name'}` } };
    return { name, source, result, mark: inPlace.has(source) ? undefined : { fate: 'moved', words: 'moved' } };
  });
  const gone = sourceColumns.flatMap((name, source): ShownColumn[] =>
    columnOrigins.includes(source) ? [] : [{ name, source, mark: { fate: 'gone', words: 'removed' } }],
  );
  return withGone ? [...staying, ...gone] : staying;
}

export const columnAt = (columns: string[], changed: ShownColumn[] | undefined, at: number): ShownColumn =>
  changed ? (changed[at] ?? { name: '' }) : { name: columns[at] ?? '', source: at, result: at };

export const sourceCells = ({ cells, before }: DiffItem): string[] => before ?? cells;

/** The item with its cells, and the places that it names, in the columns on show. */
export function inColumns(item: DiffItem, changed: ShownColumn[] | undefined): DiffItem {
  if (!changed || item.change === 'folded') return item;
  const before = changed.map(({ source = -1 }) => sourceCells(item)[source] ?? '');
  const cells = changed.map(({ result }, at) =>
    item.change === 'removed' || result === undefined ? before[at] : (item.cells[result] ?? ''),
  );
  const keyColumns = item.keyColumns
    ?.map((key) => changed.findIndex(({ source }) => source === key))
    .filter((at) => at >= 0);
  // Every cell of a new column is new, which its heading says.
  const old = changed.map(({ source }, at) => (source === undefined ? cells[at] : before[at]));
  return { ...item, cells, before: item.change === 'edited' ? old : undefined, keyColumns };
}

/** They stand at the far right, and so may be out of view. */
export function goneWords(changed: ShownColumn[] = []): string | undefined {
  const gone = changed.filter(({ mark }) => mark?.fate === 'gone').map(({ name }) => name);
  const names = formatList(gone.slice(0, GONE_NAMED), gone.length);
  return gone.length > 0 ? `Removed ${gone.length === 1 ? 'column' : 'columns'}: ${names}.` : undefined;
}
