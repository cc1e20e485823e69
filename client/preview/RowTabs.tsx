import { type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { DiffQuery, FileItem } from '../../shared/api/plans.ts';
import { entryOf } from '../steps/catalog.ts';
import { mergeIn } from '../steps/step-order.ts';
import type { Choice } from '../ui/blanks.tsx';
import { formatNumber, parseWholeNumber } from '../ui/format.ts';
import { Tabs } from '../ui/Tabs.tsx';
import type { RowPlace } from './DiffRow.tsx';
import { DiffTable } from './DiffTable.tsx';
import { ResultTable } from './ResultTable.tsx';
import type { TableActions } from './table-actions.ts';

/** A number stands for the rows that this step flagged. */
type View = DiffQuery['show'] | 'sorted' | number;

interface RowTabsProps {
  job: Job;
  file: FileItem;
  sought?: RowPlace;
  search: string;
  actions?: TableActions;
  onGoTo(place: RowPlace): void;
}

function tabsFor(
  { state, recipe: { steps } }: Job,
  { rowsIn, rowsOut, combined, flagged = [] }: FileItem,
): Choice<View>[] {
  const isCounted = state !== 'running';
  const counted = (label: string, count: number | undefined): string =>
    count === undefined || !isCounted ? label : `${label} (${formatNumber(count)})`;
  const removed = typeof rowsIn === 'number' && rowsOut !== undefined ? rowsIn - rowsOut : undefined;
  const merge = mergeIn(steps)?.index ?? steps.length;
  const entries = (combined ? steps.slice(merge) : steps.slice(0, merge)).map(entryOf);
  const reshapes = entries.some(({ changes }) => changes === 'columns');
  const isSorted = isCounted && entries.some(({ changes }) => changes === 'order');
  const removes = entries.some((entry) => entry.removed);
  const tabs: (Choice<View> | false)[] = [
    isSorted && { value: 'sorted', label: 'New order' },
    (removes || entries.some(({ changes }) => changes === 'cells')) && { value: 'changes', label: 'Changes' },
    removes && { value: 'removed', label: counted('Removed', removed) },
    removes && { value: 'kept', label: counted('Kept', rowsOut) },
    { value: 'all', label: isSorted ? 'Old order' : 'All rows' },
    !removes && reshapes && { value: 'kept', label: 'Result' },
    ...flagged.map(
      (count, step) =>
        count > 0 && { value: step, label: entryOf(steps[step]).flagged?.(count) ?? counted('To check', count) },
    ),
  ];
  return tabs.filter((tab) => tab !== false);
}

/** The rows of one file: its changes in context, those removed, those kept, or all. */
export function RowTabs({ job, file, sought, search, actions, onGoTo }: RowTabsProps): ReactElement {
  const tabs = tabsFor(job, file);
  // A row that is sought may be in no other tab, so it opens “All rows” until another tab is picked.
  const [picked, setPicked] = useState<{ view?: View; after?: RowPlace }>({});
  const isSeeking = sought !== undefined && sought !== picked.after;
  const usual = tabs.find(({ value }) => value === picked.view) ?? tabs[0];
  const view = isSeeking ? 'all' : usual.value;
  const { path } = file;
  const isNarrow = view === 'kept' || view === 'removed';
  const rows = search
    ? { show: isNarrow ? view : ('all' as const), search }
    : typeof view === 'number'
      ? { show: 'all' as const, flaggedBy: view }
      : view !== 'sorted' && { show: view };
  const stayingHere = actions && {
    ...actions,
    // The first correction brings a tab of changes, which must not take over while the person is typing.
    edit(...cell: Parameters<TableActions['edit']>) {
      if (!isSeeking) setPicked({ view, after: sought });
      return actions.edit(...cell);
    },
  };
  return (
    <Tabs
      label="Which rows"
      tabs={tabs}
      value={view}
      onChange={(next) => setPicked({ view: next, after: sought })}
      tools={<GoToRow onGo={(sheetRow) => onGoTo({ path, sheetRow })} />}
    >
      {rows ? (
        <DiffTable
          key={`${view} ${path} ${search}`}
          job={job}
          path={path}
          view={rows}
          sought={isSeeking && !search ? sought : undefined}
          actions={stayingHere}
          onGoTo={onGoTo}
          onShowAll={isNarrow ? () => setPicked({ view: 'all', after: sought }) : undefined}
        />
      ) : (
        <ResultTable key={path} job={job} file={file} actions={actions} isSorted />
      )}
    </Tabs>
  );
}

function GoToRow({ onGo }: { onGo(sheetRow: number): void }): ReactElement {
  const [typed, setTyped] = useState('');
  const number = parseWholeNumber(typed) ?? 0;
  return (
    <form
      className="go-to-row"
      onSubmit={(event) => {
        event.preventDefault();
        if (number > 0) onGo(number);
      }}
    >
      <input
        className="blank"
        aria-label="Go to row"
        aria-invalid={typed !== '' && number < 1}
        placeholder="Go to row"
        inputMode="numeric"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <button type="submit" className="button button-link">
        Go
      </button>
    </form>
  );
}
