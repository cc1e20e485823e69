import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { openWithSheetJs } from '../rare/open-with-sheetjs.ts';
import { passwordProtected } from '../refusals.ts';
import { openSliced } from '../slices/open-sliced.ts';
import { SLICE_CHARACTERS } from '../slices/slice.ts';
import { splitAtTags, xmlTags } from '../slices/tags.ts';
import { decodeChunks, type TextChunk, withoutComments } from '../slices/text-chunks.ts';
import type { Workbook, WorkbookFile } from '../workbook.ts';
import { OdsSlicer } from './ods-slicer.ts';
import { NUMBER_STYLE_TAGS, OdsStyles } from './ods-styles.ts';

const MANIFEST = 'META-INF/manifest.xml';

async function isEncrypted(manifest: AsyncIterable<TextChunk>): Promise<boolean> {
  for await (const { pieces } of splitAtTags(manifest, xmlTags(['encryption-data']))) {
    if (pieces.some((piece) => typeof piece !== 'string')) return true;
  }
  return false;
}

/** SheetJS takes no cell styles from `styles.xml`. */
async function readNumberStyles(part: AsyncIterable<TextChunk>): Promise<OdsStyles> {
  const styles = new OdsStyles();
  for await (const { pieces } of splitAtTags(part, xmlTags([NUMBER_STYLE_TAGS]))) {
    for (const piece of pieces) {
      if (typeof piece === 'string') styles.text(piece);
      else styles.numberStyleTag(piece);
    }
  }
  return styles;
}

export async function openOds(
  file: WorkbookFile,
  archive: Archive,
  progress: Progress,
  sliceCharacters: number = SLICE_CHARACTERS,
): Promise<Workbook> {
  const read = (part: string): AsyncIterable<TextChunk> =>
    withoutComments(decodeChunks(archive.read(part), archive.sizeOf(part), 'utf-8', progress));
  // A file in the Uniform Office Format has no manifest.
  if (!archive.has(MANIFEST)) return openWithSheetJs(file, archive, progress);
  if (await isEncrypted(read(MANIFEST))) throw passwordProtected(file.name);
  return openSliced({
    name: file.name,
    isOpenDocument: true,
    read: () => read('content.xml'),
    newSlicer: async (outline) =>
      new OdsSlicer(
        outline,
        archive.has('styles.xml') ? await readNumberStyles(read('styles.xml')) : new OdsStyles(),
        sliceCharacters,
      ),
  });
}
