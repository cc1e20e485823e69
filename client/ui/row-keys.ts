const ROW = 'li, tr';

const controlsIn = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(':is(a, button, input, select):not(:disabled)'),
];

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
  if (event.key === 'Tab') {
    const end = event.shiftKey ? 0 : -1;
    if (control === controlsIn(row).at(end)) controlsIn(list).at(end)?.focus({ preventScroll: true });
  } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    const next = rows[rows.indexOf(row) + (event.key === 'ArrowDown' ? 1 : -1)];
    if (!next) return;
    event.preventDefault();
    const target = controlsIn(next)[place] ?? controlsIn(next)[0];
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}
