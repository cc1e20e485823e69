import { expect, it } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { photoTaken, placeIn } from '../../testing/placing.ts';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
const box = (type, ...parts) => bytes(number(bytes(...parts).length + 8), type, ...parts);
const chunk = (type, body) => bytes(type, number(body.length).reverse(), body, body.length % 2 ? '\0' : '');

const exif = photoTaken('2024:10:05 12:30:00').subarray(6, -2);
const xmp =
  '<x:xmpmeta><rdf:Description xmp:ModifyDate="2025-01-01" photoshop:DateCreated="2024-10-05T12:30:00+09:00"/></x:xmpmeta>';
const picture = Buffer.alloc(300_001);
const header = (time) => box('mvhd', number(0), number(time && time / 1000 + 2_082_844_800), Buffer.alloc(92));
const video = (...parts) => bytes(box('ftyp', 'mp42'), box('mdat', picture), box('moov', ...parts));
const webp = (tags) => bytes('RIFF', number(0), 'WEBP', chunk('VP8 ', picture), tags);
const dated = '2024-10-05 1230';

it.each([
  [
    'a HEIC file with many brands',
    bytes(box('ftyp', 'heic', number(0), 'mif1'.repeat(9)), box('mdat', picture, number(6), exif)),
    dated,
  ],
  ['a WebP file', webp(chunk('EXIF', exif.subarray(6))), dated],
  ['a WebP file whose tags are labelled', webp(chunk('EXIF', exif)), dated],
  ['a WebP file with only XMP', webp(chunk('XMP ', bytes(xmp))), dated],
  ['a JPEG with only XMP', bytes('\xff\xd8\xff\xe1\0\xa0http://ns.adobe.com/xap/1.0/\0', xmp), dated],
  ['a video', video(header(new Date(2024, 9, 5, 12, 30).getTime())), dated],
  [
    'a video from an iPhone, by its own clock',
    video(header(Date.UTC(2025, 0)), box('meta', 'com.apple.quicktime.creationdate 2024-10-05T12:30:00+0900')),
    dated,
  ],
  ['no video that was never dated', video(header(0)), 'stays !no-match'],
  ['no video that is cut short', video(header(Date.UTC(2025, 0))).subarray(0, -100), 'stays !no-match'],
  ['no document that mentions a date', bytes('%PDF-1.4', xmp), 'stays !no-match'],
])('dates %s', async (_, content, name) => {
  const steps = [{ op: 'rename' as const, rules: [{ rule: 'template' as const, text: '{taken:yyyy-MM-dd HHmm}' }] }];
  expect(await placeIn(tempFolder({ file: content }), steps)).toEqual({ file: name });
});
