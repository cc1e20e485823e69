import './WindowedList.css';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { indexesOf, useRowWindow } from './use-row-window.ts';

interface WindowedListProps {
  label: string;
  count: number;
  /** In pixels. */
  rowHeight: number;
  renderRow(index: number): ReactNode;
  /** Told which rows are drawn, so that their pages can be fetched. Pass `show` of `usePagedItems`. */
  onShow?(start: number, end: number): void;
  /** Must give the list a height or a maximum height. */
  className?: string;
}

/** A list of any length that draws only the rows in view. */
export function WindowedList(props: WindowedListProps): ReactElement {
  const { label, count, rowHeight, renderRow, onShow, className = '' } = props;
  const rows = useRowWindow(count, rowHeight);
  useEffect(() => onShow?.(rows.start, rows.end), [onShow, rows.start, rows.end]);
  return (
    <div ref={rows.ref} className={`windowed-list ${className}`}>
      <ul aria-label={label} style={{ paddingTop: rows.above, paddingBottom: rows.below }}>
        {indexesOf(rows).map((index) => (
          <li key={index} style={{ height: rowHeight }} aria-posinset={index + 1} aria-setsize={count}>
            {renderRow(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
