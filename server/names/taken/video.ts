import { localParts } from '../../../shared/dates/date-parts.ts';
import type { FullDate } from '../../../shared/dates/format-date.ts';
import { boxesIn, type ReadAt } from './containers.ts';
import { dateInTag } from './photo.ts';

const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;
const MOST_TAG_BYTES = 256 * 1024;
const WITH_ZONE = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?=[-+]\d\d)/;

/** An iPhone notes its own clock. Others note only the moment, which is given by this computer's clock. */
export function videoDate(read: ReadAt, size: number): FullDate | undefined {
  const movie = boxesIn(read, { start: 0, end: size }).find(({ type }) => type === 'moov');
  const boxes = movie ? boxesIn(read, movie) : [];
  for (const { type, start, end } of boxes) {
    if (type !== 'meta' && type !== 'udta') continue;
    const tags = read(start, Math.max(0, Math.min(end - start, MOST_TAG_BYTES))).toString('latin1');
    const date = /quicktime\.creationdate|©day/.test(tags) && dateInTag(WITH_ZONE.exec(tags)?.[0]);
    if (date) return date;
  }
  const header = boxes.find(({ type }) => type === 'mvhd');
  const bytes = header && read(header.start, 12);
  if (bytes?.length !== 12) return undefined;
  const seconds =
    (bytes[0] === 1 ? Number(bytes.readBigUInt64BE(4)) : bytes.readUInt32BE(4)) - SECONDS_FROM_1904_TO_1970;
  // A program that does not know writes 0, in one reckoning or the other.
  return seconds > 0 && seconds < 2 ** 32 ? localParts(seconds * 1000) : undefined;
}
