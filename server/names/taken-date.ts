import { findDate } from '../../shared/dates/find-date.ts';
import type { FullDate } from '../../shared/dates/format-date.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { readRange } from '../work/file-io.ts';

const TAGS = ['DateTimeOriginal', 'CreateDate'];
const HEAD_BYTES = 192 * 1024;
const MOST_BYTES = 128 * 1024 * 1024;
/** A JPEG has its tags at the start. TIFF, the raw formats built on it, and HEIC may have them anywhere. */
const TAGS_ANYWHERE = /^(?:II\*|MM.\*|.{4}ftyp(?:hei|mif|avi))/s;

/** Given a path, exifr would leave a damaged file open, and Windows would then refuse to rename it. */
async function dateIn(bytes: Buffer): Promise<FullDate | undefined> {
  const { default: exifr } = await import('exifr');
  // Left as text, since the tags name no time zone.
  const tags = await exifr.parse(bytes, { pick: TAGS, reviveValues: false }).catch(() => undefined);
  for (const tag of TAGS) {
    const date = findDate(String(tags?.[tag] ?? ''))?.readings[0];
    if (date?.year !== undefined) return { ...date, year: date.year };
  }
  return undefined;
}

function startOf({ location, stamp }: SourceFile, length: number): Buffer {
  try {
    return readRange(location, 0, Math.min(stamp.size, length));
  } catch {
    return Buffer.alloc(0);
  }
}

/** What the camera's clock showed when a photo was taken; undefined for a file that does not say. */
export async function takenDate(file: SourceFile): Promise<FullDate | undefined> {
  const head = startOf(file, HEAD_BYTES);
  const date = await dateIn(head);
  const mayBeFurther = head.length < file.stamp.size && TAGS_ANYWHERE.test(head.toString('latin1', 0, 12));
  return date ?? (mayBeFurther ? dateIn(startOf(file, MOST_BYTES)) : undefined);
}
