import { findDate } from '../../../shared/dates/find-date.ts';
import type { FullDate } from '../../../shared/dates/format-date.ts';

const TAGS = ['DateTimeOriginal', 'CreateDate'];
const XMP_TAGS = ['exif:DateTimeOriginal', 'photoshop:DateCreated', 'xmp:CreateDate'];
const EXIF_STARTS = ['Exif\0\0MM\0*', 'Exif\0\0II*\0'];
const MOST_EXIF_BYTES = 256 * 1024;
const XMP_VALUE_BYTES = 40;

export function dateInTag(text: string | undefined): FullDate | undefined {
  const date = findDate(text ?? '')?.readings[0];
  return date?.year === undefined || date.day === undefined ? undefined : { ...date, year: date.year };
}

/** Given a path, exifr would leave a damaged file open, and Windows would then refuse to rename it. */
async function parsed(bytes: Buffer): Promise<FullDate | undefined> {
  const { default: exifr } = await import('exifr');
  // Left as text, since the tags name no time zone.
  const tags = await exifr.parse(bytes, { pick: TAGS, reviveValues: false }).catch(() => undefined);
  return TAGS.map((tag) => dateInTag(String(tags?.[tag] ?? ''))).find(Boolean);
}

/** exifr refuses the HEIC files of newer iPhones, but reads the tags in them once they are cut out. */
export async function exifDate(bytes: Buffer): Promise<FullDate | undefined> {
  const date = await parsed(bytes);
  if (date) return date;
  const start = EXIF_STARTS.map((text) => bytes.indexOf(text, 0, 'latin1')).find((at) => at >= 0);
  return start === undefined
    ? undefined
    : parsed(Buffer.from(bytes.subarray(start + 'Exif\0\0'.length, start + MOST_EXIF_BYTES)));
}

export function xmpDate(bytes: Buffer): FullDate | undefined {
  for (const tag of XMP_TAGS) {
    const at = bytes.indexOf(tag, 0, 'latin1') + tag.length;
    const written = at < tag.length ? '' : bytes.toString('latin1', at, at + XMP_VALUE_BYTES);
    const date = dateInTag(/^(?:=["']|>)\s*(\d{4}[-:]\d\d[-:]\d\d(?:[T ]\d\d:\d\d(?::\d\d)?)?)/.exec(written)?.[1]);
    if (date) return date;
  }
  return undefined;
}
