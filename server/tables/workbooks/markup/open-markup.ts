import { ProblemError } from '../../../../shared/problems.ts';
import { fileSize } from '../../../work/file-io.ts';
import type { Progress } from '../../../work/progress.ts';
import { OdsSlicer } from '../ods/ods-slicer.ts';
import { OdsStyles } from '../ods/ods-styles.ts';
import { openWithSheetJs } from '../rare/open-with-sheetjs.ts';
import { damaged } from '../refusals.ts';
import { openSliced, type SlicedSource } from '../slices/open-sliced.ts';
import { SLICE_CHARACTERS } from '../slices/slice.ts';
import { withoutComments } from '../slices/text-chunks.ts';
import type { Workbook, WorkbookFile } from '../workbook.ts';
import { ExcelXmlSlicer } from './excel-xml-slicer.ts';
import { type MarkupText, openMarkupText } from './markup-text.ts';
import { PageSlicer } from './page-slicer.ts';

const FLAT_ODS_ROOT = 'document';
/** China's Uniform Office Format. */
const UOF_ROOT = 'uof';

/** What SheetJS looks at to tell the kinds of markup apart. */
const openingOf = (start: string): string => start.slice(0, 1024).toLowerCase().replace(/".*?"/g, '');

/** Whether SheetJS takes it for delimited text that happens to start with `<`. */
const mayBeDelimited = (start: string): boolean => /^[^>]*[,;]/.test(openingOf(start));

const rootOf = (start: string): string =>
  /<(?![?!])(?:[^\s<>:]*:)?([^\s<>/]+)/.exec(start.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1].toLowerCase() ?? '';

function sourceOf(name: string, { start, read }: MarkupText, sliceCharacters: number): SlicedSource {
  const opening = openingOf(start);
  if (!opening.includes('<?xml') && /<(?:html|table|head|meta|script|style|div)/.test(opening)) {
    return { name, read, newSlicer: () => new PageSlicer(sliceCharacters) };
  }
  return {
    name,
    read: () => withoutComments(read()),
    newSlicer: (outline) =>
      rootOf(start) === FLAT_ODS_ROOT
        ? new OdsSlicer(outline, new OdsStyles(), sliceCharacters)
        : new ExcelXmlSlicer(outline, sliceCharacters),
  };
}

/** A web page, Excel 2003 XML or flat OpenDocument file that is named like a workbook. */
export async function openMarkup(
  file: WorkbookFile,
  progress: Progress,
  sliceCharacters: number = SLICE_CHARACTERS,
): Promise<Workbook> {
  const size = fileSize(file.location, file.name);
  const text = await openMarkupText(file, size, progress);
  const root = rootOf(text.start);
  if (root === UOF_ROOT) return openWithSheetJs(file, undefined, progress);
  try {
    const workbook = await openSliced(sourceOf(file.name, text, sliceCharacters));
    if (workbook.sheets.length > 0 || root === 'workbook' || root === FLAT_ODS_ROOT) return workbook;
    throw damaged(file.name);
  } catch (error) {
    const isDamaged = error instanceof ProblemError && error.problem.code === 'bad-workbook';
    if (!isDamaged || !mayBeDelimited(text.start)) throw error;
    return openWithSheetJs(file, undefined, progress);
  }
}
