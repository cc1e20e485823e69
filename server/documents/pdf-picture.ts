import { crc32, deflateSync } from 'node:zlib';
import type { SourceFile } from '../sources/source-file.ts';
import { withPdf } from './pdfium.ts';

const LONGEST_SIDE = 1500;
const WHITE = 0xffffffff;
const WITH_ANNOTATIONS = 0x01;
const RED_FIRST = 0x10;
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_RGBA = Buffer.of(8, 6, 0, 0, 0);

function uint32(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

function pngOf(pixels: Uint8Array, width: number, height: number): Buffer {
  const rowBytes = width * 4;
  // Each row starts with a byte that names its filter, and 0 is none.
  const rows = Buffer.alloc((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1);
  const header = chunk('IHDR', uint32(width), uint32(height), EIGHT_BIT_RGBA);
  return Buffer.concat([PNG_SIGNATURE, header, chunk('IDAT', deflateSync(rows, { level: 2 })), chunk('IEND')]);
}

/** The first page as a PNG, and its size in points. */
export const firstPage = (file: SourceFile): Promise<{ png: Buffer; width: number; height: number }> =>
  withPdf(file, ({ library, withPage }) =>
    withPage(0, (page) => {
      const [width, height] = [library.FPDF_GetPageWidthF(page), library.FPDF_GetPageHeightF(page)];
      const [across, down] = [width, height].map((side) => Math.ceil((side * LONGEST_SIDE) / Math.max(width, height)));
      const bitmap = library.FPDFBitmap_Create(across, down, 1);
      library.FPDFBitmap_FillRect(bitmap, 0, 0, across, down, WHITE);
      library.FPDF_RenderPageBitmap(bitmap, page, 0, 0, across, down, 0, WITH_ANNOTATIONS | RED_FIRST);
      const png = pngOf(library.pdfium.HEAPU8.subarray(library.FPDFBitmap_GetBuffer(bitmap)), across, down);
      library.FPDFBitmap_Destroy(bitmap);
      return { png, width, height };
    }),
  );
