import { attribute, editAttribute, editElements, editList, elements, withAttribute } from '../writing/xml-text.ts';
import { areaName, cellName, isOneCell, parseArea } from './areas.ts';
import type { Axis } from './axis.ts';
import { Unsafe } from './change.ts';
import { followWidths } from './column-widths.ts';
import { followAnchor } from './drawings.ts';
import { followFilters } from './filters.ts';
import type { Follower } from './follower.ts';
import type { Moves } from './moves.ts';
import type { Sheet } from './outline.ts';
import { onSheet } from './rewriting.ts';
import { followRules } from './rules.ts';

// The XML before and after a sheet's rows. No element is added but `cols`, so their order stays as Excel wants it.

function followMerge(merge: string, sheet: Sheet, moves: Moves): string {
  const area = parseArea(attribute(merge, 'ref') ?? '');
  const refuse = (why: string): Unsafe => new Unsafe(`${onSheet(`the merged cells ${areaName(area)}`, sheet)} ${why}`);
  let after = moves.area(area);
  if (after === 'gone') return '';
  if (moves.rows.reorders(area.top, area.bottom)) throw refuse('are among the rows that would be sorted');
  if (after === 'scattered') throw refuse('would be torn apart');
  const { width, columns } = moves.change;
  if (moves.standsApart(area.top, area.bottom)) {
    // A title stays as wide as its table.
    if (area.left === 0 && area.right === width - 1) after = { ...after, right: columns.length - 1 };
  } else if (moves.columns.place(area.left) !== after.left)
    throw refuse('would lose their text with their first column');
  else if (after.right - after.left > area.right - area.left) throw refuse('would hide a new column');
  if (moves.rows.place(area.top) === undefined) throw refuse('would lose their text with their first row');
  return isOneCell(after) ? '' : withAttribute(merge, 'ref', areaName(after));
}

/** A link to a place that goes is harmless, and Excel itself never corrects one. */
function followTarget(link: string, sheet: Sheet, follower: Follower): string {
  try {
    return editAttribute(link, 'location', (place) => follower.text(place, { sheet, what: () => '' }));
  } catch (error) {
    if (error instanceof Unsafe) return link;
    throw error;
  }
}

function followLink(link: string, moves: Moves | undefined): string {
  const pieces = moves?.pieces(parseArea(attribute(link, 'ref') ?? ''));
  return pieces?.map((area) => withAttribute(link, 'ref', areaName(area))).join('') ?? link;
}

function followBreaks(tail: string, list: string, axis: Axis, first: number): string {
  const seen = new Set([0]);
  const edited = editList(tail, list, 'brk', (pageBreak) => {
    // It counts the rows or columns before the break.
    const id = axis.slot(Number(attribute(pageBreak, 'id') ?? 0) + first) - first;
    return seen.size < seen.add(id).size ? withAttribute(pageBreak, 'id', id) : '';
  });
  const manual = (breaks: string): number => elements(breaks, 'brk').filter((each) => attribute(each, 'man')).length;
  return editElements(edited, list, (breaks) => editAttribute(breaks, 'manualBreakCount', () => manual(breaks)));
}

function followView(view: string, { rows, columns }: Moves): string {
  const scrolled = editAttribute(view, 'topLeftCell', (name) => {
    const { top, left } = parseArea(name);
    return cellName(rows.slot(top), columns.slot(left));
  });
  if (!attribute(view, 'state')?.startsWith('frozen')) return scrolled;
  // With none left, the panes that the view names would not exist.
  const frozen = (axis: Axis, first: number) => (count: string) =>
    Number(count) && Math.max(1, axis.slot(Number(count) + first) - first);
  return editAttribute(editAttribute(scrolled, 'xSplit', frozen(columns, 0)), 'ySplit', frozen(rows, 1));
}

export function followHead(head: string, moves: Moves | undefined, prefix: string): string {
  if (!moves) return head;
  const widths = followWidths(head, moves, prefix);
  if (!moves.movesCells) return widths;
  const sized = editElements(widths, 'dimension', (dimension) => {
    const before = parseArea(attribute(dimension, 'ref') ?? 'A1');
    const area = moves.region(before);
    if (!area) return '';
    // Titles stay where they were.
    const right = moves.change.firstRow > before.top ? Math.max(area.right, before.right) : area.right;
    const top = Math.min(before.top, area.top);
    return withAttribute(dimension, 'ref', areaName({ ...area, top, left: Math.min(before.left, area.left), right }));
  });
  return sized.replace(/<(?:\w+:)?(?:sheetView|pane)\s[^>]*>/g, (view) => followView(view, moves));
}

export function followTail(tail: string, sheet: Sheet, follower: Follower): string {
  const moves = follower.moves.get(sheet);
  let xml = followRules(tail, sheet, follower);
  xml = editList(xml, 'hyperlinks', 'hyperlink', (link) => followLink(followTarget(link, sheet, follower), moves));
  if (!moves?.movesCells) return xml;
  if (elements(xml, 'scenarios').length > 0)
    throw new Unsafe(`${onSheet('the what-if scenarios', sheet)} cannot follow their cells`);
  xml = editList(xml, 'mergeCells', 'mergeCell', (merge) => followMerge(merge, sheet, moves));
  xml = followBreaks(followBreaks(xml, 'rowBreaks', moves.rows, 1), 'colBreaks', moves.columns, 0);
  xml = editElements(xml, 'anchor', (anchor) => followAnchor(anchor, moves));
  return followFilters(xml, moves);
}

/** The relations of the links that went with their cells, which may name the people who were removed. */
export function lostLinks(before: string, after: string): Set<string | undefined> {
  const idsIn = (xml: string): (string | undefined)[] =>
    elements(xml, 'hyperlink').map((link) => attribute(link, String.raw`\w+:id`));
  const lost = new Set(idsIn(before));
  for (const id of [undefined, ...idsIn(after)]) lost.delete(id);
  return lost;
}
