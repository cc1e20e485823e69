import { attribute, editAttribute, editElements, editList, editTexts, elements, textIn } from '../writing/xml-text.ts';
import { type Area, areaName, parseAreas } from './areas.ts';
import type { Follower, Site } from './follower.ts';
import type { Sheet } from './outline.ts';
import { onSheet } from './rewriting.ts';

// A rule is whatever applies to a list of ranges. Newer kinds keep that list, and their formulas, in elements.

const FORMULAS = 'formula|formula1|formula2';

/** The cell that a rule's formulas are written for: the top left corner of all its ranges. */
const cornerOf = (areas: Area[]): Pick<Area, 'top' | 'left'> => ({
  top: areas.reduce((least, { top }) => Math.min(least, top), Infinity),
  left: areas.reduce((least, { left }) => Math.min(least, left), Infinity),
});

function followFormulas(rule: string, site: Site, follower: Follower): string {
  const follow = (text: string): string => follower.text(text, site);
  if (elements(rule, 'sqref').length > 0) return editTexts(rule, 'f', follow);
  return editElements(editTexts(rule, FORMULAS, follow), 'cfvo', (limit) => editAttribute(limit, 'val', follow));
}

function followRule(rule: string, kind: string, sheet: Sheet, follower: Follower): string {
  const written = attribute(rule, 'sqref') ?? textIn(rule, 'sqref');
  const before = parseAreas(written);
  if (before.length === 0) return rule;
  const what = (): string => onSheet(`${kind} in ${areaName(before[0])}`, sheet);
  const moves = follower.moves.get(sheet);
  if (!moves) return followFormulas(rule, { sheet, what }, follower);
  const after = before.flatMap((area) => moves.pieces(area)).sort((a, b) => a.top - b.top || a.left - b.left);
  if (after.length === 0) return '';

  const [old, corner] = [cornerOf(before), cornerOf(after)];
  const isOneRow = before.every(({ top, bottom }) => top === old.top && bottom === top);
  const isReshaped = before.some(({ top, bottom }) => !moves.standsApart(top, bottom));
  const { columns, width } = moves.change;
  const column = isReshaped ? (columns[corner.left]?.from ?? corner.left + width - columns.length) : corner.left;
  const site: Site = {
    sheet,
    what,
    offset: { rows: 0, columns: column - old.left },
    relativeRows: isOneRow ? undefined : corner.top - old.top,
  };
  const ranges = after.map(areaName).join(' ');
  const followed = followFormulas(rule, site, follower);
  if (ranges === before.map(areaName).join(' ')) return followed;
  return editTexts(
    editAttribute(followed, 'sqref', () => ranges),
    'sqref',
    () => ranges,
  );
}

function followSparklines(group: string, sheet: Sheet, follower: Follower): string {
  const edited = editList(group, 'sparklines', 'sparkline', (line) => {
    const [cell] = parseAreas(textIn(line, 'sqref'));
    const after = follower.moves.get(sheet)?.area(cell) ?? cell;
    if (typeof after === 'string') return '';
    const what = (): string => onSheet(`the sparkline in ${areaName(cell)}`, sheet);
    const placed = editTexts(line, 'sqref', () => areaName(after));
    return editTexts(placed, 'f', (text) => follower.text(text, { sheet, what }));
  });
  return elements(edited, 'sparkline').length > 0 ? edited : '';
}

/** Conditional formats, validation, sparklines and the like, in the XML around a sheet's rows. */
export function followRules(frame: string, sheet: Sheet, follower: Follower): string {
  const as = (kind: string) => (rule: string) => followRule(rule, kind, sheet, follower);
  let xml = editElements(frame, 'conditionalFormatting', as('the conditional format'));
  xml = editList(xml, 'dataValidations', 'dataValidation', as('the drop-down list or input rule'));
  xml = editList(xml, 'ignoredErrors', 'ignoredError', as('a setting'));
  xml = editList(xml, 'protectedRanges', 'protectedRange', as('a setting'));
  xml = editList(xml, 'sparklineGroups', 'sparklineGroup', (group) => followSparklines(group, sheet, follower));
  if (xml === frame) return frame;
  xml = editElements(xml, 'conditionalFormattings', (list) => (elements(list, 'cfRule').length > 0 ? list : ''));
  return xml.replace(/<((?:\w+:)?ext)\s[^>]*[^/]>\s*<\/\1>/g, '').replace(/<((?:\w+:)?extLst)>\s*<\/\1>/g, '');
}
