import { findDate } from '../../shared/dates/find-date.ts';
import type { FullDate } from '../../shared/dates/format-date.ts';

const TAGS = ['DateTimeOriginal', 'CreateDate'];

/** What the camera's clock showed when a photo was taken; undefined for a file that does not say. */
export async function takenDate(location: string): Promise<FullDate | undefined> {
  const { default: exifr } = await import('exifr');
  // Left as text, since the tags name no time zone.
  const tags = await exifr.parse(location, { pick: TAGS, reviveValues: false }).catch(() => undefined);
  for (const tag of TAGS) {
    const date = findDate(String(tags?.[tag] ?? ''))?.readings[0];
    if (date?.year !== undefined) return { ...date, year: date.year };
  }
  return undefined;
}
