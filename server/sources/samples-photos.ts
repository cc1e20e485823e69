import type { IncomingFile } from './uploads.ts';

const PHOTOS = 24;
const HOURS_APART = 7.3;

function segment(marker: number, content: Iterable<number>): number[] {
  const bytes = [...content];
  return [0xff, marker, (bytes.length + 2) >> 8, (bytes.length + 2) & 0xff, ...bytes];
}

/** EXIF with one fact: when the photo was taken. */
function exif(taken: Date): Buffer {
  const text = `${taken.toISOString().slice(0, 19).replaceAll('-', ':').replace('T', ' ')}\0`;
  const tiff = Buffer.alloc(44);
  tiff.write('MM\0*\0\0\0\x08', 'latin1');
  const directory = (at: number, tag: number, type: number, count: number, value: number): void => {
    for (const [index, field] of [1, tag, type].entries()) tiff.writeUInt16BE(field, at + index * 2);
    tiff.writeUInt32BE(count, at + 6);
    tiff.writeUInt32BE(value, at + 10);
  };
  directory(8, 0x8769, 4, 1, 26); // Points to the EXIF directory,
  directory(26, 0x9003, 2, text.length, tiff.length); // which holds DateTimeOriginal.
  return Buffer.concat([Buffer.from('Exif\0\0'), tiff, Buffer.from(text)]);
}

/** A real JPEG of 8 by 8 grey pixels. */
function jpeg(taken: Date): Buffer {
  const oneCode = (table: number): number[] => segment(0xc4, [table, 1, ...Array(15).fill(0), 0]);
  return Buffer.from([
    ...[0xff, 0xd8],
    ...segment(0xe1, exif(taken)),
    ...segment(0xdb, [0, ...Array(64).fill(1)]),
    ...segment(0xc0, [8, 0, 8, 0, 8, 1, 1, 0x11, 0]),
    ...oneCode(0x00),
    ...oneCode(0x10),
    ...segment(0xda, [1, 1, 0, 0, 63, 0]),
    ...[0x3f, 0xff, 0xd9],
  ]);
}

/** A week of photos, named as two cameras and a phone would name them. */
export function samplePhotos(): IncomingFile[] {
  return Array.from({ length: PHOTOS }, (_, index) => {
    const taken = new Date(Date.UTC(2025, 6, 12, 9, 14) + index * HOURS_APART * 3_600_000);
    const stamp = taken.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '_');
    const names = [`IMG_${4031 + index}.JPG`, `IMG_${4031 + index}.JPG`, `DSC0${1870 + index}.jpg`, `PXL_${stamp}.jpg`];
    return { path: names[index % names.length], content: [jpeg(taken)], modified: taken };
  });
}
