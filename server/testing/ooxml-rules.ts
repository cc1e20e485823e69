import path from 'node:path';
import { Parser } from 'saxen';
import { decodeXml } from '../tables/workbooks/xlsx/xml.ts';

// Excel "repairs" a file that breaks these rules of ECMA-376, where LibreOffice opens it without a word.

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

const ORDERS: Record<string, string> = {
  worksheet:
    'sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF picture oleObjects controls webPublishItems tableParts extLst',
  workbook:
    'fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst',
  styleSheet: 'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst',
  c: 'f v is extLst',
};
const NEVER_EMPTY = 'cols mergeCells dataValidations hyperlinks ignoredErrors tableColumns sparklines ext'.split(' ');
const COUNTED = 'mergeCells dataValidations tableColumns cellXfs numFmts rowBreaks colBreaks'.split(' ');

export function treeOf(xml: string): Element {
  const open: Element[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      const element = { name: name.replace(/.*:/, ''), attributes: attributes(), children: [], text: '' };
      open.at(-1).children.push(element);
      open.push(element);
    })
    .on('closeTag', () => open.pop())
    .on('text', (text) => {
      open.at(-1).text += decodeXml(text);
    });
  parser.write(xml);
  parser.end();
  return open[0].children[0];
}

const everyElement = (element: Element): Element[] => [element, ...element.children.flatMap(everyElement)];
export const all = (element: Element | undefined, name: string): Element[] =>
  element ? everyElement(element).filter((each) => each.name === name) : [];

function boundsOf(ref: string): number[] {
  const [left, top, right = left, bottom = top] = ref.match(/[A-Z]+|\d+/g);
  const number = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return [number(left), Number(top), number(right), Number(bottom)];
}

const rises = (numbers: number[]): boolean => numbers.every((number, at) => at === 0 || number > numbers[at - 1]);

function* shapeFaults(root: Element): Generator<string> {
  for (const { name, children, attributes } of everyElement(root)) {
    const order = Object.hasOwn(ORDERS, name) ? ORDERS[name].split(' ') : [];
    const places = children.map((child) => order.indexOf(child.name)).filter((place) => place >= 0);
    if (places.some((place, at) => place < places[at - 1])) yield `the children of ${name} are out of order`;
    if (root.name !== 'wsDr' && NEVER_EMPTY.includes(name) && children.length === 0) yield `${name} is empty`;
    if (COUNTED.includes(name) && Number(attributes.count ?? children.length) !== children.length)
      yield `${name} has a wrong count`;
  }
}

function* sheetFaults(sheet: Element, styles: number): Generator<string> {
  const rows = all(sheet, 'sheetData')[0].children;
  if (!rises(rows.map((row) => Number(row.attributes.r)))) yield 'the rows are out of order';
  const originals = new Set<string>();
  for (const row of rows) {
    const cells = row.children.filter((cell) => cell.attributes.r);
    if (!rises(cells.map((cell) => boundsOf(cell.attributes.r)[0]))) yield `row ${row.attributes.r} is out of order`;
    for (const cell of cells) {
      const { r, s = '0' } = cell.attributes;
      if (boundsOf(r)[1] !== Number(row.attributes.r)) yield `${r} is in another row`;
      if (Number(s) >= Math.max(1, styles)) yield `${r} has no style`;
      const [
        {
          attributes: { t, si, ref },
          text,
        } = { attributes: {}, text: '' } as Element,
      ] = all(cell, 'f');
      if (t === 'shared' && text && ref) originals.add(si);
      if (t === 'shared' && !originals.has(si)) yield `the shared formula in ${r} has no original`;
      if (t === 'array' && ref.split(':')[0] !== r) yield `the array formula in ${r} names other cells`;
    }
  }
  const widths = all(sheet, 'cols').flatMap(({ children }) => children);
  if (!rises(widths.flatMap(({ attributes: { min, max } }) => [Number(min), Number(max) + 0.5])))
    yield 'widths overlap';
}

function* tableFaults(table: Element, sheet: Element, strings: string[]): Generator<string> {
  const { ref, headerRowCount = '1', totalsRowCount = '0' } = table.attributes;
  const [left, top, right, bottom] = boundsOf(ref);
  const columns = all(table, 'tableColumn').map(({ attributes }) => attributes);
  const names = columns.map(({ name }) => decodeXml(name));
  const header = all(sheet, 'c')
    .filter(({ attributes: { r } }) => boundsOf(r)[1] === top && boundsOf(r)[0] >= left && boundsOf(r)[0] <= right)
    .map((cell) => (cell.attributes.t === 's' ? strings[Number(all(cell, 'v')[0].text)] : all(cell, 't')[0]?.text));
  if (names.length !== right - left + 1) yield 'the range and the columns differ';
  if (headerRowCount === '1' && names.join('\0') !== header.join('\0')) yield `${names} are not the header, ${header}`;
  if (new Set(columns.map(({ id }) => id)).size < columns.length) yield 'two columns have one id';
  if (bottom - top < Number(headerRowCount) + Number(totalsRowCount)) yield 'there is no row of data';
  const filter = all(table, 'autoFilter')[0]?.attributes.ref;
  if (filter && `${boundsOf(filter)}` !== `${[left, top, right, bottom - Number(totalsRowCount)]}`)
    yield 'the filter lies elsewhere';
}

/** What Excel would object to in a workbook, given as the text of its parts. */
export function faultsOf(parts: Record<string, string>): string[] {
  const trees = new Map(
    Object.entries(parts).flatMap(([part, xml]) => (/\.(xml|rels)$/.test(part) ? [[part, treeOf(xml)] as const] : [])),
  );
  const rootNamed = (name: string) => [...trees.values()].find((root) => root.name === name);
  const strings = all(rootNamed('sst'), 'si').map((string) =>
    all(string, 't').reduce((sum, { text }) => sum + text, ''),
  );
  const styles = all(rootNamed('styleSheet'), 'cellXfs')[0]?.children.length ?? 0;
  const faults: string[] = [];
  for (const [part, root] of trees) {
    const found = [...shapeFaults(root)];
    const { dir, base } = path.posix.parse(part);
    const relations = all(trees.get(path.posix.join(dir, '_rels', `${base}.rels`)), 'Relationship');
    const targets = new Map(
      relations.map(({ attributes: { Id, Target } }) => [Id, path.posix.resolve('/', dir, Target).slice(1)]),
    );
    for (const { attributes } of relations) {
      if (!attributes.TargetMode && !(targets.get(attributes.Id) in parts))
        found.push(`${attributes.Target} is missing`);
    }
    for (const { attributes } of everyElement(root)) {
      if (attributes['r:id'] && !targets.has(attributes['r:id'])) found.push(`${attributes['r:id']} is no relation`);
      if (attributes.PartName && !(attributes.PartName.slice(1) in parts))
        found.push(`${attributes.PartName} is missing`);
    }
    if (root.name === 'calcChain') found.push('it may name cells that have no formula');
    if (root.name === 'worksheet') found.push(...sheetFaults(root, styles));
    for (const { attributes } of all(root, 'tablePart'))
      found.push(...tableFaults(trees.get(targets.get(attributes['r:id'])), root, strings));
    faults.push(...found.map((fault) => `${part}: ${fault}`));
  }
  return faults;
}
