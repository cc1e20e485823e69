import type { FullDate } from '../../../shared/dates/format-date.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { readRange } from '../../work/file-io.ts';
import { chunksIn, type ReadAt } from './containers.ts';
import { exifDate, xmpDate } from './photo.ts';
import { videoDate } from './video.ts';

const HEAD_BYTES = 192 * 1024;
const MOST_BYTES = 128 * 1024 * 1024;
/** JPEG and PNG have their tags at the start. TIFF, the raw formats built on it, and HEIC may have them anywhere. */
const TAGS_FIRST = /^(?:ÿØ|.PNG)/s;
const TAGS_ANYWHERE = /^(?:II\*|MM.\*|.{4}ftyp(?:hei|mif|avi))/s;
const VIDEO = /^.{4}(?:ftyp|moov|mdat|wide|free)/s;
const WEBP = /^RIFF.{4}WEBP/s;

function readerOf({ location, stamp }: SourceFile): ReadAt {
  return (position, length) => {
    try {
      return readRange(location, position, Math.max(0, Math.min(stamp.size - position, length)));
    } catch {
      return Buffer.alloc(0);
    }
  };
}

function webpTags(read: ReadAt, wanted: string): Buffer {
  const chunk = chunksIn(read).find(({ type }) => type === wanted);
  return chunk ? read(chunk.start, Math.min(chunk.end - chunk.start, HEAD_BYTES)) : Buffer.alloc(0);
}

/** What the camera's clock showed when a photo or video was taken; undefined for a file that does not say. */
export async function takenDate(file: SourceFile): Promise<FullDate | undefined> {
  const read = readerOf(file);
  const head = read(0, HEAD_BYTES);
  const signature = head.toString('latin1', 0, 12);
  if (WEBP.test(signature)) return (await exifDate(webpTags(read, 'EXIF'))) ?? xmpDate(webpTags(read, 'XMP '));
  if (TAGS_FIRST.test(signature)) return (await exifDate(head)) ?? xmpDate(head);
  if (!TAGS_ANYWHERE.test(signature)) return VIDEO.test(signature) ? videoDate(read, file.stamp.size) : undefined;
  const early = await exifDate(head);
  if (early) return early;
  const whole = read(0, MOST_BYTES);
  return (await exifDate(whole)) ?? xmpDate(whole);
}
