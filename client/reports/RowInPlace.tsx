import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { fetchDiff } from '../api/plans.ts';
import { hasCode } from '../api/request.ts';
import { Cells, type ColumnWindow } from '../ui/Cells.tsx';
import { cellText, DataTable, ROW_HEIGHT } from '../ui/DataTable.tsx';
import { formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { RowNumber } from '../ui/RowNumber.tsx';
import { useRowWindow } from '../ui/use-row-window.ts';

const NEIGHBOURS = 1;
const BROKEN = { sign: '!', meaning: 'broken' };

/** A row of a source file between its neighbours, with the cells that it lacks or has too many marked. */
export function RowInPlace({ job, path, sheetRow }: { job: Job; path: string; sheetRow: number }): ReactElement {
  const query = { path, at: Math.max(1, sheetRow - NEIGHBOURS), limit: NEIGHBOURS * 2 + 1 };
  const { data, error } = useQuery({
    queryKey: ['row in place', job.id, query],
    queryFn: () => fetchDiff(job.id, query),
    placeholderData: keepPreviousData,
  });
  const { columns = [], items = [] } = data ?? {};
  const view = useRowWindow(items.length, ROW_HEIGHT);
  const title = `Row ${formatNumber(sheetRow)} of ${path}`;

  const renderRow = (index: number, drawn: ColumnWindow): ReactElement => {
    const { cells, sheetRow: number } = items[index];
    const isIt = number === sheetRow;
    const isOdd = (column: number): boolean =>
      isIt && columns.length > 0 && column < cells.length !== column < columns.length;
    return (
      <tr key={number} aria-rowindex={index + 2} data-tone={isIt ? 'warning' : undefined}>
        <RowNumber number={number} mark={isIt ? BROKEN : undefined} columns={columns} cells={cells} />
        <Cells
          drawn={drawn}
          cell={(column) =>
            isOdd(column) ? <mark>{cellText(cells[column] ?? '(missing)') || '(blank)'}</mark> : cellText(cells[column])
          }
        />
      </tr>
    );
  };
  const broken = items.find((item) => item.sheetRow === sheetRow);
  return (
    <div className="row-in-place">
      <h3>{title}</h3>
      <ErrorNotice error={hasCode(error, 'not-found') ? undefined : error} />
      <DataTable
        label={title}
        columns={columns}
        sample={items.map(({ cells }) => cells)}
        count={items.length}
        rows={view}
        lastNumber={sheetRow + NEIGHBOURS}
        keyColumn={
          broken && broken.cells.length !== columns.length ? Math.min(broken.cells.length, columns.length) : undefined
        }
        renderRow={renderRow}
      />
    </div>
  );
}
