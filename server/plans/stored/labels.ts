import fs from 'node:fs';
import path from 'node:path';
import type { Labels } from '../../engine/stage.ts';
import { bytesOf, readRange } from '../../work/file-io.ts';
import { LineReader, LineWriter, readingFile } from '../../work/lines.ts';
import type { Scratch } from '../../work/scratch.ts';

/** A file with a line of JSON for each label, and from `indexAt` on, where each begins, as 32-bit numbers. */
interface LabelFile {
  name: string;
  indexAt: number;
}

/** Format 1 has the labels themselves. */
export type StoredLabels = LabelFile | Record<number, string> | null;

export function saveLabels(labels: Labels | undefined, kept: Scratch): StoredLabels {
  if (!labels) return null;
  const location = kept.newFile('labels');
  const lines = new LineWriter((bytes) => fs.appendFileSync(location, bytes, { mode: 0o600 }));
  const none = lines.add('null');
  const positions = Uint32Array.from(labels, (label) =>
    label === undefined ? none : lines.add(JSON.stringify(label)),
  );
  lines.flush();
  fs.appendFileSync(location, bytesOf(positions));
  return { name: path.basename(location), indexAt: lines.size };
}

const LABELS_REMEMBERED = 1000;

/** Gives the text that a mark refers to. */
export function labelFinder(folder: string, labels: StoredLabels): (reference: number) => string | undefined {
  if (!labels || !('name' in labels)) return (reference) => labels?.[reference];
  const location = path.join(folder, labels.name);
  const lines = new LineReader(readingFile(location));
  const known = new Map<number, string | undefined>();
  return (reference) => {
    if (known.size === LABELS_REMEMBERED) known.clear();
    if (!known.has(reference)) {
      const position = readRange(location, labels.indexAt + reference * 4, 4);
      known.set(
        reference,
        (position.length === 4 && JSON.parse(lines.lineAt(position.readUInt32LE()) ?? '')) || undefined,
      );
    }
    return known.get(reference);
  };
}
