const ROW = 'li, tr';

const controlsIn = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(':is(a, button, input, select):not(:disabled)'),
];

function focusOn(target: Element | null | undefined, event: KeyboardEvent): void {
  if (!(target instanceof HTMLElement)) return;
  event.preventDefault();
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Where cells can be corrected, the arrows go from cell to cell as in a spreadsheet. */
function cellToward(key: string, control: HTMLElement, row: Element, rows: Element[]): Element | undefined {
  const by = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const stops = [...row.querySelectorAll('button, td[tabindex]')];
    return row.querySelector('td[tabindex], .heading') ? stops[stops.indexOf(control) + by] : undefined;
  }
  if (!control.dataset.column || (key !== 'ArrowDown' && key !== 'ArrowUp')) return undefined;
  const cells = rows.flatMap((each) => each.querySelector(`[data-column="${control.dataset.column}"]`) ?? []);
  return cells[cells.indexOf(control) + by];
}

/**
 * In a list that draws rows as it scrolls, Tab would never come to the end. So Tab goes along a row and then
 * leaves the list, and the up and down arrows go from row to row.
 */
export function moveAmongRows(list: HTMLElement, event: KeyboardEvent): void {
  const control = event.target as HTMLElement;
  const row = control.closest(ROW);
  if (!row || !list.contains(row)) return;
  const rows = [...list.querySelectorAll(ROW)].filter((other) => controlsIn(other).length > 0);
  const place = controlsIn(row).indexOf(control);
  const cell = cellToward(event.key, control, row, rows);
  if (cell) focusOn(cell, event);
  else if (event.key === 'Tab' && !row.closest('thead')) {
    const end = event.shiftKey ? 0 : -1;
    if (place < 0 || control === controlsIn(row).at(end)) controlsIn(list).at(end)?.focus({ preventScroll: true });
  } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    const next = rows[rows.indexOf(row) + (event.key === 'ArrowDown' ? 1 : -1)];
    if (next) focusOn(controlsIn(next)[place] ?? controlsIn(next)[0], event);
  }
}
