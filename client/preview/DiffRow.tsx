import { UnfoldVertical } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { DiffItem } from '../../shared/api/plans.ts';
import { fetchDiff } from '../api/plans.ts';
import { PART_WORDS } from '../reading/part-words.ts';
import { Button } from '../ui/Button.tsx';
import { Cells, type ColumnWindow } from '../ui/Cells.tsx';
import { cellText } from '../ui/DataTable.tsx';
import { countOf } from '../ui/format.ts';
import { RowNumber } from '../ui/RowNumber.tsx';
import { StaleValue } from '../ui/StaleValue.tsx';
import { stepColor } from '../ui/step-color.ts';
import { changedPart } from './changed-part.ts';
import { inColumns, type ShownColumn } from './shown-columns.ts';

/** A row of a file, by the number that Excel shows. */
export interface RowPlace {
  path: string;
  sheetRow: number;
}

interface DiffRowProps {
  /** As the server gives it, in the source's columns or the result's. */
  item: DiffItem;
  index: number;
  jobId: string;
  path: string;
  /** The names of the columns on show. */
  columns: string[];
  changed: ShownColumn[] | undefined;
  hasWhy: boolean;
  isKept: boolean;
  onKeep?(): void;
  drawn: ColumnWindow;
  isSought: boolean;
  onGoTo(place: RowPlace): void;
}

const MARKS = { removed: { sign: '−', meaning: 'removed' }, edited: { sign: '~', meaning: 'edited' }, kept: undefined };
/** Of the text before an edit, so that the edit itself is in view. */
const LEAD_CHARACTERS = 28;
/** Of the text that an edit replaces, so that the new text is in view. */
const OLD_CHARACTERS = 36;

function cellOf({ change, cells, before, keyColumns, flaggedColumn }: DiffItem, column: number): ReactNode {
  const cell = cells[column] ?? '';
  if (column === flaggedColumn) return <mark className="diff-flagged">{cellText(cell) || ' '}</mark>;
  if (change === 'removed' && keyColumns?.includes(column)) return <s>{cellText(cell)}</s>;
  if (!before || (before[column] ?? '') === cell) return cellText(cell);
  const { start, removed, added, end } = changedPart(before[column] ?? '', cell);
  return (
    <>
      {cellText(start.length > LEAD_CHARACTERS ? `…${start.slice(-LEAD_CHARACTERS)}` : start)}
      {removed && (
        <del>
          {cellText(added && removed.length > OLD_CHARACTERS ? `${removed.slice(0, OLD_CHARACTERS)}…` : removed)}
        </del>
      )}
      {added && <ins>{cellText(added)}</ins>}
      {cellText(end)}
    </>
  );
}

export function whyOf({ reason, change, step, part }: DiffItem, isKept = false): string | undefined {
  if (reason) return reason;
  if (isKept) return 'Kept by you';
  return change === 'edited' && step !== undefined ? `Edited by step ${step + 1}` : part && PART_WORDS[part];
}

export const DiffRow = memo(function DiffRow(props: DiffRowProps): ReactElement {
  const { index, jobId, path, columns, changed, drawn, isSought, hasWhy, isKept, onGoTo, onKeep } = props;
  const item = inColumns(props.item, changed);
  const { change, sheetRow, cells, before, sameAs, step } = item;
  const reason = whyOf(item, isKept);
  if (change === 'folded') {
    return (
      <tr className="diff-row" data-change={change} aria-rowindex={index + 2}>
        <td colSpan={drawn.total + 1 + Number(hasWhy)}>
          <button type="button" title="Show them" onClick={() => onGoTo({ path, sheetRow })}>
            <UnfoldVertical size={14} aria-hidden />
            {countOf(item.folded ?? 0, 'unchanged row')}
          </button>
        </td>
      </tr>
    );
  }
  return (
    <tr
      className="diff-row"
      data-change={change}
      data-aside={item.part}
      aria-current={isSought || undefined}
      aria-rowindex={index + 2}
    >
      <RowNumber
        number={sheetRow}
        mark={MARKS[change]}
        columns={columns}
        cells={cells}
        before={before}
        reason={reason}
        fetchMore={async () => {
          const page = await fetchDiff(jobId, { path, offset: item.row - 1, limit: 1 });
          return { ...inColumns(page.items[0] ?? props.item, changed), columns: changed ? columns : page.columns };
        }}
      />
      <Cells
        drawn={drawn}
        cell={(column) =>
          item.stale?.includes(column) ? <StaleValue>{cellOf(item, column)}</StaleValue> : cellOf(item, column)
        }
      />
      {hasWhy && (
        <td className="data-table-note" title={reason}>
          <span className="diff-why">
            {step !== undefined && <span className="diff-step" style={{ background: stepColor(step) }} />}
            {sameAs ? (
              <button type="button" className="ellipsis" onClick={() => onGoTo(sameAs)}>
                {reason}
              </button>
            ) : (
              <span className="ellipsis">{reason}</span>
            )}
            {onKeep && (
              <Button variant="link" aria-label="Keep this one" title="Keep this one" onClick={onKeep}>
                Keep
              </Button>
            )}
          </span>
        </td>
      )}
    </tr>
  );
});
