import './RowNumber.css';
import { type ReactElement, useState } from 'react';
import { columnName } from './DataTable.tsx';
import { Dialog } from './Dialog.tsx';
import { formatNumber } from './format.ts';
import { indexesOf } from './use-row-window.ts';

const MAX_CELLS = 2000;

interface RowNumberProps {
  number: number;
  /** A sign before the number, and what it means. */
  mark?: { sign: string; meaning: string };
  columns: string[];
  cells: string[];
  /** The cells before an edit. */
  before?: string[];
  reason?: string;
}

/** A row's header cell. Pressing it shows the row in full, since a table cuts long cells short. */
export function RowNumber({ number, mark, columns, cells, before, reason }: RowNumberProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const title = `Row ${formatNumber(number)}${mark ? `, ${mark.meaning}` : ''}`;
  return (
    <th scope="row">
      <button
        type="button"
        className="row-number"
        aria-label={title}
        title="See the whole row"
        onClick={() => setOpen(true)}
      >
        {mark && `${mark.sign} `}
        {formatNumber(number)}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)} wide>
          {reason && <p>{reason}</p>}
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
        </Dialog>
      )}
    </th>
  );
}
