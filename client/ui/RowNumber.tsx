import './RowNumber.css';
import { type ReactElement, useState } from 'react';
import { Dialog } from './Dialog.tsx';
import { formatNumber } from './format.ts';
import { RowCells, type RowCellsProps } from './RowCells.tsx';

interface RowNumberProps extends RowCellsProps {
  number: number;
  /** A sign before the number, and what it means. */
  mark?: { sign: string; meaning: string };
  reason?: string;
}

/** A row's header cell. Pressing it shows the row in full, since a table cuts long cells short. */
export function RowNumber({ number, mark, reason, ...row }: RowNumberProps): ReactElement {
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
          <RowCells {...row} />
        </Dialog>
      )}
    </th>
  );
}
