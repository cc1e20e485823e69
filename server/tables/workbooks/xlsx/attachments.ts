import type { Archive } from '../archive.ts';
import type { Loss } from '../losses.ts';
import { readRelations } from './relations.ts';
import { parseXml } from './xml.ts';

const LOSS_BY_RELATION = new Map<string, Loss>([
  ['vbaProject', 'macros'],
  ['chartsheet', 'charts'],
  ['connections', 'connections'],
  ['externalLink', 'connections'],
  ['pivotTable', 'pivots'],
  ['comments', 'comments'],
  ['threadedComment', 'comments'],
  ['image', 'pictures'],
]);

const LOSS_BY_DRAWN_TAG = new Map<string, Loss>([
  ['chart', 'charts'],
  ['pic', 'pictures'],
  ['sp', 'pictures'],
  ['cxnSp', 'pictures'],
]);

/** Adds what is attached to a workbook or a sheet. Drawings are opened, since Google Sheets gives each sheet an empty one. */
export async function findAttachments(archive: Archive, part: string, losses: Set<Loss>): Promise<void> {
  const note = (loss: Loss | undefined): void => void (loss && losses.add(loss));
  for (const relation of await readRelations(archive, part)) {
    note(LOSS_BY_RELATION.get(relation.kind));
    if (relation.kind === 'drawing' && archive.has(relation.part)) {
      await parseXml(archive, relation.part, { open: (tag) => note(LOSS_BY_DRAWN_TAG.get(tag)) });
    }
  }
}
