import { type ReactElement, useEffect } from 'react';
import { Cells, type ColumnWindow } from './Cells.tsx';
import { cellText, DataTable, ROW_HEIGHT, type TableTools } from './DataTable.tsx';
import type { NamedCells } from './RowCells.tsx';
import { RowNumber } from './RowNumber.tsx';
import { StaleValue } from './StaleValue.tsx';
import { indexesOf, useRowWindow } from './use-row-window.ts';

export interface PlainTableProps {
  label: string;
  columns: string[];
  count: number;
  /** Lines above the header, which Excel counts too. */
  skipRows?: number;
  /** Where only some rows are shown: the place of each among all. */
  placeOf?(index: number): number | undefined;
  hint?: string;
  toolsFor?(numberOf: (index: number) => number): TableTools;
  /** The rows' numbers, where they are known. */
  numbers?: number[];
  /** What each row is, where some are not data. */
  asides?: (string | undefined)[];
  startsAtEnd?: boolean;
  rowAt(index: number): string[] | undefined;
  /** The columns of a row whose values are out of date. */
  staleAt?(index: number): number[] | undefined;
  onShow?(start: number, end: number): void;
  /** Where `rowAt` gives rows in brief. */
  fetchRow?(index: number): Promise<NamedCells>;
}

/** Rows as they are, with no changes marked. */
export function PlainTable(props: PlainTableProps): ReactElement {
  const { label, columns, count, skipRows = 0, rowAt, onShow, fetchRow, placeOf, hint, toolsFor } = props;
  const { numbers, asides, startsAtEnd } = props;
  const rows = useRowWindow(count, ROW_HEIGHT);
  useEffect(() => onShow?.(rows.start, rows.end), [onShow, rows.start, rows.end]);
  const { element } = rows;
  useEffect(() => {
    if (startsAtEnd) element?.scrollTo({ top: element.scrollHeight });
  }, [startsAtEnd, element]);
  const firstNumber = skipRows + (columns.length > 0 ? 2 : 1);
  const numberOf = (index: number): number => numbers?.[index] ?? firstNumber + (placeOf?.(index) ?? index);
  const renderRow = (index: number, drawn: ColumnWindow): ReactElement | undefined => {
    const cells = rowAt(index);
    return (
      cells && (
        <tr key={index} aria-rowindex={index + 2} data-aside={asides?.[index] && ''}>
          <RowNumber
            number={numberOf(index)}
            columns={columns}
            cells={cells}
            fetchMore={fetchRow && (() => fetchRow(index))}
          />
          <Cells
            drawn={drawn}
            cell={(column) =>
              props.staleAt?.(index)?.includes(column) ? (
                <StaleValue>{cellText(cells[column])}</StaleValue>
              ) : (
                cellText(cells[column])
              )
            }
          />
          {asides && <td className="data-table-note">{asides[index]}</td>}
        </tr>
      )
    );
  };
  const sample = indexesOf(rows).map((index) => rowAt(index) ?? []);
  return (
    <DataTable
      label={label}
      columns={columns}
      sample={sample}
      count={count}
      rows={rows}
      renderRow={renderRow}
      lastNumber={numbers?.at(-1)}
      note={asides && { heading: 'What it is', sample: [] }}
      hint={hint}
      tools={toolsFor?.(numberOf)}
    />
  );
}
