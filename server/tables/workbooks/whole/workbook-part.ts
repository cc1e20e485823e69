import { escapeXml } from '../writing/sheet-xml.ts';
import {
  attribute,
  editElements,
  editList,
  elements,
  prefixOf,
  textOf,
  withAttribute,
  withInside,
} from '../writing/xml-text.ts';
import { isOn } from '../xlsx/xml.ts';
import { Unsafe } from './change.ts';
import type { Follower } from './follower.ts';
import { parseFormula, writeCells } from './formula.ts';

/** Names in which Excel keeps print areas and filters. */
const MARKS_A_REGION = /^_xlnm\.(?:Print_|_FilterDatabase)|\.wvu\./i;
/** What comes after `calcPr`, by the standard. */
const AFTER_CALCULATION =
  /<(?:\w+:)?(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|<\/(?:\w+:)?workbook>/;

function followRegions(text: string, follower: Follower): string {
  const { references } = parseFormula(text);
  if (references.some(({ kind, call }) => kind !== 'cells' || call)) return text;
  const regions = references.flatMap((reference) => {
    const cells = follower.cellsOf(reference, { what: () => '' });
    const moves = cells && follower.moves.get(cells.sheet);
    if (!moves || reference.kind !== 'cells') return reference.text;
    const region = moves.region(cells.area);
    return region ? writeCells(reference, region) : [];
  });
  return references.length === 0 ? text : regions.join(',');
}

function followName(element: string, follower: Follower): string {
  const name = attribute(element, 'name') ?? '';
  const before = textOf(element);
  let after = '#REF!';
  try {
    const site = { what: () => `the name “${name}”`, relativeRows: 0 };
    after = MARKS_A_REGION.test(name) ? followRegions(before, follower) : follower.text(before, site);
  } catch (error) {
    // Nobody can see a hidden name to mend it, and Excel would leave it broken too. A chart's are in use, though.
    if (!(error instanceof Unsafe && isOn(attribute(element, 'hidden')) && !name.startsWith('_xlchart'))) throw error;
  }
  return after === before ? element : after && withInside(element, escapeXml(after));
}

export const followNames = (xml: string, follower: Follower): string =>
  editList(xml, 'definedNames', 'definedName', (name) => followName(name, follower));

/** Excel works out a formula without a value only if it is asked to. */
export function askToCalculate(xml: string): string {
  if (elements(xml, 'calcPr').length > 0)
    return editElements(xml, 'calcPr', (settings) => withAttribute(settings, 'fullCalcOnLoad', 1));
  const [sheets] = elements(xml, 'sheets');
  const from = xml.indexOf(sheets);
  const at = from + xml.slice(from).search(AFTER_CALCULATION);
  return `${xml.slice(0, at)}<${prefixOf(sheets)}calcPr fullCalcOnLoad="1"/>${xml.slice(at)}`;
}

/** It lists every formula by its cell, and Excel repairs a file where it is wrong. Without one, it makes its own. */
export const withoutCalculationChain = (xml: string): string =>
  editElements(xml, 'Override|Relationship', (entry) => (/calcChain(?:\+xml)?["']/.test(entry) ? '' : entry));
