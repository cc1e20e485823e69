import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { WorkBook } from '@e965/xlsx';
import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { damaged, holdsPlainText, passwordProtected, readProblem } from '../refusals.ts';
import { MONTH_AS_NUMBER, OPTIONS, sheetJs } from '../sheetjs.ts';
import { declaredEncoding, isBinary, markedEncoding } from '../signs.ts';
import type { WorkbookFile } from '../workbook.ts';

/** Reads a workbook into memory with SheetJS. */
export async function parseWhole(
  file: WorkbookFile,
  archive: Archive | undefined,
  progress: Progress,
): Promise<WorkBook> {
  const parts = archive && (await unpack(archive, progress));
  try {
    return parts ? sheetJs.parse_zip(parts, { ...OPTIONS }) : parseUnzipped(file);
  } catch (error) {
    const isLocked =
      error instanceof Error && !('syscall' in error || 'problem' in error) && /password|encrypt/i.test(error.message);
    throw isLocked ? passwordProtected(file.name) : readProblem(error, file.name);
  }
}

/** SheetJS would trust the ZIP's sizes and checksums, so it is given parts that are unpacked and checked here. */
async function unpack(archive: Archive, progress: Progress): Promise<unknown> {
  const container = sheetJs.CFB.utils.cfb_new();
  for (const part of archive.parts.filter((each) => /\.(xml|bin|rels|vml)$/.test(each))) {
    const chunks: Buffer[] = [];
    for await (const chunk of archive.read(part)) {
      chunks.push(chunk);
      progress.advance(0);
    }
    let bytes = Buffer.concat(chunks);
    if (bytes.includes(MONTH_AS_NUMBER))
      bytes = Buffer.from(bytes.toString('latin1').replaceAll(MONTH_AS_NUMBER, ''), 'latin1');
    sheetJs.CFB.utils.cfb_add(container, part, bytes, { unsafe: true });
  }
  return container;
}

function parseUnzipped({ location, name }: WorkbookFile): WorkBook {
  const bytes = fs.readFileSync(location);
  if (bytes.length === 0) throw damaged(name);
  return isBinary(bytes)
    ? sheetJs.read(bytes, { ...OPTIONS })
    : sheetJs.read(decodeMarkup(bytes, name), { ...OPTIONS, type: 'string' });
}

/** Banks and CRMs often export a web page or XML as ".xls". Plain text is left to the reader that keeps its bytes. */
function decodeMarkup(bytes: Buffer, name: string): string {
  const text = new TextDecoder(markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declaredEncoding(bytes)))
    .decode(bytes)
    .trimStart();
  if (text.startsWith('<')) return text;
  if (text.includes('\0')) throw damaged(name);
  throw holdsPlainText(name);
}
