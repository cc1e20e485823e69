import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId } from 'react';
import { type BriefRow, mayBeCut } from '../../shared/brief-rows.ts';
import { columnName } from './DataTable.tsx';
import { formatNumber } from './format.ts';
import { ErrorNotice } from './Notice.tsx';
import { indexesOf } from './use-row-window.ts';

const MAX_CELLS = 2000;

export interface NamedCells extends BriefRow {
  columns: string[];
}

export interface RowCellsProps extends NamedCells {
  /** For a row that was given in brief. */
  fetchMore?(): Promise<NamedCells>;
}

/** A row's cells, one below the other. */
export function RowCells({ fetchMore, ...given }: RowCellsProps): ReactElement {
  const { data, error, isFetching } = useQuery({
    queryKey: ['whole row', useId()],
    queryFn: () => fetchMore?.() ?? given,
    enabled: fetchMore !== undefined && (mayBeCut(given) || mayBeCut({ cells: given.columns })),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const { columns, cells, before } = data ?? given;
  return (
    <>
      <ErrorNotice error={error} />
      <dl className="row-cells" tabIndex={0}>
        {indexesOf({ start: 0, end: Math.min(cells.length, MAX_CELLS) }).map((column) => (
          <div key={column}>
            <dt className="muted">{columnName(columns, column)}</dt>
            <dd>
              {cells[column]}
              {before && before[column] !== cells[column] && <p className="muted">Was: {before[column]}</p>}
            </dd>
          </div>
        ))}
      </dl>
      {isFetching && (
        <p className="muted small" role="status">
          Reading the rest of this row…
        </p>
      )}
      {cells.length > MAX_CELLS && (
        <p className="muted small">
          These are the first {formatNumber(MAX_CELLS)} of its {formatNumber(cells.length)} cells.
        </p>
      )}
    </>
  );
}
