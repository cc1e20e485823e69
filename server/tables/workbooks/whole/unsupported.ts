import { attribute, elements } from '../writing/xml-text.ts';
import { Unsafe } from './change.ts';
import { parseFormula } from './formula.ts';
import { readPart, type Sheet } from './outline.ts';
import { onSheet, type Rewriting } from './rewriting.ts';

function pivotSources(cache: string, { follower }: Rewriting): Sheet[] {
  const { outline } = follower;
  return elements(cache, 'worksheetSource|rangeSet').flatMap((source) => {
    if (attribute(source, String.raw`\w+:id`) !== undefined) return [];
    const [sheet, name] = [attribute(source, 'sheet'), attribute(source, 'name') ?? ''];
    if (sheet !== undefined) return outline.sheetsNamed(sheet);
    const { references } = outline.definition(name) ?? parseFormula(name);
    return references.flatMap((reference) => follower.cellsOf(reference, { what: () => '' })?.sheet ?? []);
  });
}

/** Refuses what keeps a copy of cells, or a record of them, that only Excel can bring up to date. */
export async function refuseUnsupported(rewriting: Rewriting): Promise<void> {
  const { archive, follower } = rewriting;
  const { outline, moves } = follower;
  const has = (folder: string): boolean => archive.parts.some((part) => part.startsWith(folder));
  if (has('_xmlsignatures/')) throw new Unsafe('it is digitally signed, and any change would break the signature');
  if (outline.partOf('revisionHeaders')) throw new Unsafe('it is a shared workbook that tracks changes');
  for (const part of archive.parts.filter((name) => /pivotcachedefinition[^/]*\.xml$/.test(name))) {
    const source = pivotSources(await readPart(archive, part), rewriting).find((sheet) => moves.has(sheet));
    if (source) throw new Unsafe(`a pivot table takes its figures from the sheet “${source.name}”`);
  }
  for (const sheet of moves.keys()) {
    if (sheet.relations.some(({ kind }) => kind === 'pivotTable'))
      throw new Unsafe(onSheet('there is a pivot table', sheet));
  }
  for (const [table, { keepsColumns }] of follower.tables) {
    if (keepsColumns) continue;
    const xml = await readPart(archive, table.part);
    const refuse = (why: string): Unsafe =>
      new Unsafe(`${onSheet(`the table “${table.name}”`, table.sheet)} ${why}, so its columns must stay as they are`);
    if (/tableType=["'](?:queryTable|xml)/.test(xml)) throw refuse('is filled by a data connection');
    const id = attribute(elements(xml, 'table')[0], 'id');
    for (const { kind, part } of outline.relations) {
      const slicers = kind === 'slicerCache' ? elements(await readPart(archive, part), 'tableSlicerCache') : [];
      if (slicers.some((slicer) => attribute(slicer, 'tableId') === id)) throw refuse('has a slicer');
    }
  }
}
