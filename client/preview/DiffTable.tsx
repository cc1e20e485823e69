import './DiffTable.css';
import { useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { DiffItem, DiffQuery } from '../../shared/api/plans.ts';
import { fetchDiff, usePagedDiff } from '../api/plans.ts';
import type { ColumnWindow } from '../ui/Cells.tsx';
import { DataTable, ROW_HEIGHT } from '../ui/DataTable.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { indexesOf, useRowWindow } from '../ui/use-row-window.ts';
import { DiffRow, type RowPlace, whyOf } from './DiffRow.tsx';
import { foundWords, NothingFound } from './NothingFound.tsx';
import { changedColumns, goneWords, inColumns } from './shown-columns.ts';
import type { TableActions } from './table-actions.ts';
import { diffTools } from './table-tools.ts';

interface DiffTableProps {
  job: Job;
  path: string;
  view: Pick<DiffQuery, 'show' | 'flaggedBy' | 'search'>;
  actions?: TableActions;
  /** Offered where a search finds nothing. */
  onShowAll?(): void;
  /** A row to scroll to and mark. Each new object scrolls again. */
  sought?: RowPlace;
  onGoTo(place: RowPlace): void;
}

const ROWS_ABOVE_SOUGHT = 2;
const NO_ROWS = {
  all: 'This file has no rows',
  changes: 'No row of this file changes',
  removed: 'No rows are removed from this file',
  kept: 'No rows of this file are kept',
};

/** An edited cell shows its old text and its new, so it needs the room of both. */
function textsOf(item: DiffItem | undefined): string[] {
  const { cells = [], before } = item ?? {};
  return before ? cells.map((cell, column) => (before[column] === cell ? cell : cell + before[column])) : cells;
}

function keyColumnOf(item: DiffItem | undefined): number | undefined {
  if (item?.flaggedColumn !== undefined) return item.flaggedColumn;
  if (item?.before) return item.cells.findIndex((cell, column) => cell !== item.before?.[column]);
  return item?.keyColumns?.[0];
}

export function DiffTable({ job, path, view, sought, actions, onGoTo, onShowAll }: DiffTableProps): ReactElement {
  const { show, search } = view;
  const { page, total, itemAt, show: fetchRows, error, isOld } = usePagedDiff(job, { path, ...view });
  const changed = useMemo(() => page && changedColumns(page, show !== 'kept'), [page, show]);
  const columns = useMemo(() => changed?.map(({ name }) => name) ?? page?.columns ?? [], [changed, page]);
  const rows = useRowWindow(total, ROW_HEIGHT);
  const { start, end, scrollToRow, element } = rows;
  useEffect(() => fetchRows(start, end), [fetchRows, start, end]);

  const { data: found } = useQuery({
    queryKey: ['row', job.id, job.state, path, show, sought?.sheetRow],
    queryFn: () => fetchDiff(job.id, { path, show, at: sought?.sheetRow, limit: 1, brief: true }),
    enabled: sought !== undefined,
  });
  const reached = useRef<RowPlace>(undefined);
  useEffect(() => {
    if (!found || !element || reached.current === sought) return;
    reached.current = sought;
    scrollToRow(Math.min(found.offset, total) - ROWS_ABOVE_SOUGHT);
    // The link that was pressed has gone with its table.
    if (document.activeElement === document.body) element.focus({ preventScroll: true });
  }, [found, element, sought, total, scrollToRow]);

  const inView = indexesOf(rows)
    .flatMap((index) => itemAt(index) ?? [])
    .map((item) => inColumns(item, changed));
  // It takes room from the cells, so it comes with the first row that has something to tell.
  const hasWhy = useRef(false);
  // Settled by the first change in view, so that scrolling down never moves the table sideways.
  const keyColumn = useRef<number>(undefined);
  keyColumn.current ??= inView.map(keyColumnOf).find((column) => column !== undefined && column >= 0);

  if (error)
    return (
      <div className="preview-notes">
        <ErrorNotice error={error} />
      </div>
    );
  if (!page) return <Loading />;
  if (total === 0 && search) return isOld ? <Loading /> : <NothingFound search={search} onShowAll={onShowAll} />;
  if (total === 0)
    return page.partial ? (
      <Loading>None in the first rows…</Loading>
    ) : (
      <EmptyState icon={CircleCheck} title={NO_ROWS[show]} />
    );

  const working = actions && diffTools({ job, path, page, changed, itemAt, actions });
  const whys = indexesOf(rows)
    .flatMap((index) => itemAt(index) ?? [])
    .flatMap((item) => whyOf(item, working?.isKept(item)) ?? []);
  hasWhy.current ||= whys.length > 0;
  const renderRow = (index: number, drawn: ColumnWindow): ReactElement | undefined => {
    const item = itemAt(index);
    const isSought = item?.sheetRow === sought?.sheetRow;
    return (
      item && (
        <DiffRow
          key={index}
          jobId={job.id}
          isKept={working?.isKept(item) ?? false}
          hasWhy={hasWhy.current}
          onKeep={working?.keeper(item)}
          {...{ columns, changed, item, index, path, drawn, isSought, onGoTo }}
        />
      )
    );
  };
  return (
    <>
      <DataTable
        label={`Rows of ${path}`}
        columns={columns}
        marks={changed?.map(({ mark }) => mark)}
        tools={working}
        hint={search ? foundWords(total) : goneWords(changed)}
        sample={inView.map(textsOf)}
        count={total}
        rows={rows}
        lastNumber={itemAt(end - 1)?.sheetRow}
        note={
          hasWhy.current ? { heading: 'Why', sample: whys.map((why) => why + (actions ? ' Keep it' : '')) } : undefined
        }
        keyColumn={keyColumn.current}
        renderRow={renderRow}
      />
      {sought && found?.items.length === 0 && (
        <p className="data-table-limit muted small" role="status">
          The file ends before row {formatNumber(sought.sheetRow)}.
        </p>
      )}
      {page.partial && (
        <p className="data-table-limit muted small">These are only the first rows. The rest are on their way.</p>
      )}
    </>
  );
}
