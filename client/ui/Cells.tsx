import { type ReactElement, type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { indexesOf } from './use-row-window.ts';

/** Up to this many columns are all drawn. Beyond it, drawing those out of view makes scrolling stutter. */
const FEW_COLUMNS = 16;
/** Columns come and go in blocks, so that scrolling sideways seldom redraws the rows. */
const BLOCK = 4;

/** The columns from `start` up to, but not including, `end` are drawn, of `total`. */
export interface ColumnWindow {
  start: number;
  end: number;
  total: number;
  /** Its cells take the focus. */
  isEditable: boolean;
}

export function useColumnWindow(element: HTMLElement | null, widths: number[], isEditable: boolean): ColumnWindow {
  const [view, setView] = useState({ left: 0, right: 0 });
  const total = widths.length;
  const isWide = total > FEW_COLUMNS;
  useLayoutEffect(() => {
    if (!element || !isWide) return undefined;
    const measure = (): void => {
      const [left, right] = [element.scrollLeft, element.scrollLeft + element.clientWidth];
      setView((last) => (last.left === left && last.right === right ? last : { left, right }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [element, isWide]);

  const columnAt = (pixels: number): number => {
    let column = 0;
    for (let edge = widths[0]; edge < pixels && column < total; edge += widths[column]) column++;
    return column;
  };
  const start = isWide ? Math.max(0, Math.floor((columnAt(view.left) - 1) / BLOCK) * BLOCK) : 0;
  const end = isWide ? Math.min(total, Math.ceil((columnAt(view.right) + 2) / BLOCK) * BLOCK) : total;
  return useMemo(() => ({ start, end, total, isEditable }), [start, end, total, isEditable]);
}

/** A row's cells in view, with one wide cell standing for those on either side. */
export function Cells({ drawn, cell }: { drawn: ColumnWindow; cell(column: number): ReactNode }): ReactElement {
  const { start, end, total, isEditable } = drawn;
  return (
    <>
      {start > 0 && <td colSpan={start} />}
      {indexesOf(drawn).map((column) => (
        <td key={column} data-column={column} tabIndex={isEditable ? -1 : undefined}>
          {cell(column)}
        </td>
      ))}
      {end < total && <td colSpan={total - end} />}
    </>
  );
}
