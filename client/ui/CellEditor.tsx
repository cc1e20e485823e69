import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { ErrorNotice } from './Notice.tsx';

export interface CellEdit {
  /** Such as “Email in row 12”. */
  label: string;
  text: string;
  save(text: string): void;
}

export interface CellEditorProps {
  /** The element that the table scrolls in. */
  element: HTMLElement;
  /** The row and the column count from 0. Undefined for a cell that cannot be corrected. */
  startEdit(index: number, column: number): Promise<CellEdit | undefined>;
}

const LEAST_WIDTH = 200;

/** A box over the cell that was double-clicked, or that had the focus when Enter or F2 was pressed. */
export function CellEditor({ element, startEdit }: CellEditorProps): ReactElement | null {
  const [open, setOpen] = useState<CellEdit & { cell: HTMLElement; box: Record<'left' | 'top' | 'width', number> }>();
  const [error, setError] = useState<Error>();
  const isSettled = useRef(false);

  const begin = useEffectEvent(async (event: MouseEvent | KeyboardEvent) => {
    const cell = (event.target as HTMLElement).closest<HTMLElement>('td[data-column]');
    if (!cell || ('key' in event && event.key !== 'Enter' && event.key !== 'F2')) return;
    event.preventDefault();
    const index = Number(cell.parentElement?.ariaRowIndex) - 2;
    setError(undefined);
    const edit = await startEdit(index, Number(cell.dataset.column)).catch(setError);
    const [outer, { left, top, width }] = [element.getBoundingClientRect(), cell.getBoundingClientRect()];
    const box = {
      left: left - outer.left + element.scrollLeft,
      top: top - outer.top + element.scrollTop,
      width: Math.max(width, LEAST_WIDTH),
    };
    isSettled.current = false;
    if (edit) setOpen({ ...edit, cell, box });
  });
  useEffect(() => {
    const stop = new AbortController();
    for (const type of ['dblclick', 'keydown'] as const)
      element.addEventListener(type, (event) => begin(event), { signal: stop.signal });
    return () => stop.abort();
  }, [element]);

  if (!open)
    return error ? (
      <div className="cell-error">
        <ErrorNotice error={error} />
      </div>
    ) : null;
  const close = (box?: HTMLTextAreaElement): void => {
    if (isSettled.current) return;
    isSettled.current = true;
    // A text box has only one kind of line end.
    if (box && box.value !== open.text.replace(/\r\n?/g, '\n')) open.save(box.value);
    setOpen(undefined);
  };
  return (
    <textarea
      className="cell-editor"
      aria-label={open.label}
      style={open.box}
      rows={1}
      spellCheck={false}
      defaultValue={open.text}
      // biome-ignore lint/a11y/noAutofocus: the person has just asked to type here
      autoFocus
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => close(target)}
      onKeyDown={(event) => {
        const ends = event.key === 'Escape' || event.key === 'Tab' || (event.key === 'Enter' && !event.shiftKey);
        if (!ends || event.nativeEvent.isComposing) return;
        event.preventDefault();
        close(event.key === 'Escape' ? undefined : event.currentTarget);
        open.cell.focus();
      }}
    />
  );
}
