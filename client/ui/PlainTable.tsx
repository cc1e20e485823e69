import { type ReactElement, useEffect } from 'react';
import { cellText, DataTable, ROW_HEIGHT } from './DataTable.tsx';
import { RowNumber } from './RowNumber.tsx';
import { indexesOf, useRowWindow } from './use-row-window.ts';

interface PlainTableProps {
  label: string;
  columns: string[];
  count: number;
  /** Lines above the header, which Excel counts too. */
  skipRows?: number;
  rowAt(index: number): string[] | undefined;
  onShow?(start: number, end: number): void;
}

/** Rows as they are, with nothing marked. */
export function PlainTable({ label, columns, count, skipRows = 0, rowAt, onShow }: PlainTableProps): ReactElement {
  const rows = useRowWindow(count, ROW_HEIGHT);
  useEffect(() => onShow?.(rows.start, rows.end), [onShow, rows.start, rows.end]);
  const firstNumber = skipRows + (columns.length > 0 ? 2 : 1);
  const renderRow = (index: number, width: number): ReactElement | undefined => {
    const cells = rowAt(index);
    return (
      cells && (
        <tr key={index} aria-rowindex={index + 2}>
          <RowNumber number={firstNumber + index} columns={columns} cells={cells} />
          {indexesOf({ start: 0, end: width }).map((column) => (
            <td key={column}>{cellText(cells[column])}</td>
          ))}
        </tr>
      )
    );
  };
  const sample = indexesOf(rows).map((index) => rowAt(index) ?? []);
  return <DataTable label={label} columns={columns} sample={sample} count={count} rows={rows} renderRow={renderRow} />;
}
