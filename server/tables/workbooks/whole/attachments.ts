import { readRelations } from '../xlsx/relations.ts';
import { followChart, followDrawing } from './drawings.ts';
import { followComments, followControl, followOldDrawing } from './notes.ts';
import { readPart } from './outline.ts';
import { onSheet, type Rewriting } from './rewriting.ts';
import { followTable } from './table-part.ts';

/** The new XML of the tables, notes, drawings and charts that change, by their parts. */
export async function followAttachments(rewriting: Rewriting): Promise<Map<string, string>> {
  const { archive, follower } = rewriting;
  const texts = new Map<string, string>();
  async function edit(part: string, follow: (xml: string) => string): Promise<void> {
    if (!archive.has(part)) return;
    const before = await readPart(archive, part);
    const after = follow(before);
    if (after !== before) texts.set(part, after);
  }

  for (const table of follower.outline.tables) await edit(table.part, (xml) => followTable(xml, table, follower));
  for (const sheet of follower.outline.sheets) {
    const moves = follower.moves.get(sheet);
    const site = { sheet, what: () => onSheet('a shape or tick box', sheet) };
    for (const { kind, part } of sheet.relations) {
      if (kind === 'vmlDrawing') await edit(part, (xml) => followOldDrawing(xml, site, follower));
      else if (kind === 'ctrlProp') await edit(part, (xml) => followControl(xml, site, follower));
      else if (moves && /^(comments|threadedComment)$/.test(kind))
        await edit(part, (xml) => followComments(xml, moves));
      else if (kind === 'drawing') {
        await edit(part, (xml) => followDrawing(xml, sheet, rewriting, site.what));
        for (const chart of await readRelations(archive, part)) {
          if (!/^chart(Ex)?$/.test(chart.kind)) continue;
          await edit(chart.part, (xml) => followChart(xml, rewriting, () => onSheet('a chart', sheet)));
        }
      }
    }
  }
  return texts;
}
