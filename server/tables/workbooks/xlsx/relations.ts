import path from 'node:path';
import type { Archive } from '../archive.ts';
import { decodeXml, parseXml } from './xml.ts';

export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`, which strict and ordinary workbooks share. */
  kind: string;
  part: string;
}

/** The parts that a part refers to. The part `''` is the workbook as a whole. */
export async function readRelations(archive: Archive, part: string): Promise<Relation[]> {
  const { dir, base } = path.posix.parse(part);
  const list = path.posix.join(dir, '_rels', `${base}.rels`);
  const relations: Relation[] = [];
  if (!archive.has(list)) return relations;
  await parseXml(archive, list, {
    open(tag, attributes): void {
      if (tag !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      // A sheet may have one for each cell.
      if (Type.endsWith('/hyperlink')) return;
      const target = decodeXml(Target).replaceAll('\\', '/');
      const related = target.startsWith('/') ? target : path.posix.join(dir, target);
      relations.push({ id: Id, kind: path.posix.basename(Type), part: related });
    },
  });
  return relations;
}
