import path from 'node:path';
import { sumOf } from '../../../work/arrays.ts';
import { fileSize } from '../../../work/file-io.ts';
import type { Progress } from '../../../work/progress.ts';
import { Archive, partKey } from '../archive.ts';
import { writeProblem } from '../refusals.ts';
import type { WorkbookFile } from '../workbook.ts';
import { Styles } from '../writing/styles.ts';
import { attribute, editElements } from '../writing/xml-text.ts';
import { type AddPart, writeZip } from '../writing/zip-writer.ts';
import { followAttachments } from './attachments.ts';
import { refusal, type SheetChange, Unsafe } from './change.ts';
import { Follower } from './follower.ts';
import { Outline, readPart, type Sheet } from './outline.ts';
import type { Findings, Rewriting } from './rewriting.ts';
import { UsedStrings } from './shared-strings.ts';
import { followTail } from './sheet-frame.ts';
import { rewriteSheet, surveySheet } from './sheet-part.ts';
import { Staleness } from './staleness.ts';
import { refuseUnsupported } from './unsupported.ts';
import { askToCalculate, followNames, withoutCalculationChain } from './workbook-part.ts';

const CONTENT_TYPES = '[Content_Types].xml';

const relationsPart = (part: string): string =>
  path.posix.join(path.posix.dirname(part), '_rels', `${path.posix.basename(part)}.rels`);

/** The changed sheets, and those that refer to them in any way. */
async function sheetsToRewrite(rewriting: Rewriting): Promise<Sheet[]> {
  const { follower, staleness } = rewriting;
  const { sheets } = follower.outline;
  const withRules = new Set<Sheet>();
  for (const sheet of sheets.filter((each) => each.hasCells && !follower.moves.has(each))) {
    const tail = await surveySheet(sheet, rewriting);
    if (followTail(tail, sheet, follower) !== tail) withRules.add(sheet);
  }
  staleness.settle();
  return sheets.filter((sheet) => staleness.affected.has(sheet) || withRules.has(sheet));
}

async function writeParts(rewriting: Rewriting, bytes: number, add: AddPart): Promise<void> {
  const { archive, follower, styles, strings, findings, progress } = rewriting;
  const { outline } = follower;
  await refuseUnsupported(rewriting);
  const workbook = followNames(await readPart(archive, outline.main), follower);
  const sheets = await sheetsToRewrite(rewriting);
  const texts = await followAttachments(rewriting);
  const left = new Set(archive.parts);
  const addOnce: AddPart = async (part, fill) => {
    if (left.delete(partKey(part))) await add(archive.nameOf(part), fill);
  };
  const addText = (part: string, xml: string): Promise<void> => addOnce(part, (write) => write(xml));
  const addEdited = async (part: string, edit: (xml: string) => string): Promise<void> => {
    if (archive.has(part)) await addText(part, edit(await readPart(archive, part)));
  };

  // Programs that tell a file's kind from its first bytes look for this part.
  await addEdited(CONTENT_TYPES, withoutCalculationChain);
  await addEdited(relationsPart(outline.main), withoutCalculationChain);
  left.delete(partKey(outline.partOf('calcChain') ?? ''));
  const share = bytes / sumOf(sheets, ({ part }) => archive.sizeOf(part));
  for (const sheet of sheets) {
    let lost = new Set<unknown>();
    await addOnce(sheet.part, async (write) => {
      lost = await rewriteSheet(sheet, rewriting, write, (read) => progress.advance(Math.floor(read * share)));
    });
    await addEdited(relationsPart(sheet.part), (xml) =>
      editElements(xml, 'Relationship', (relation) => (lost.has(attribute(relation, 'Id')) ? '' : relation)),
    );
  }
  // These rest on what the sheets turned out to need.
  await addText(outline.main, findings.dropped.size > 0 ? askToCalculate(workbook) : workbook);
  await addText(outline.partOf('styles') ?? '', styles.xml);
  const stringsPart = outline.partOf('sharedStrings') ?? '';
  await addOnce(stringsPart, async (write) => {
    for await (const xml of strings.withoutUnused(archive, stringsPart)) await write(xml);
  });
  for (const [part, xml] of texts) await addText(part, xml);
  for (const part of [...left].filter((name) => !name.endsWith('/'))) {
    await addOnce(part, async (write) => {
      for await (const chunk of archive.read(part)) await write(chunk);
    });
    progress.advance(0);
  }
}

async function startRewriting(
  archive: Archive,
  changes: SheetChange[],
  spare: string,
  progress: Progress,
): Promise<Rewriting> {
  const outline = await Outline.read(archive);
  const follower = new Follower(outline, changes);
  const stylesPart = outline.partOf('styles');
  const styles = new Styles(stylesPart && archive.has(stylesPart) ? await readPart(archive, stylesPart) : '');
  const findings: Findings = {
    dropped: new Map(),
    overwritten: 0,
    pictures: 0,
    hiddenRows: 0,
    findsByPlace: false,
    isProtected: false,
    movesCells: [...follower.moves.values()].some(({ movesCells }) => movesCells),
    hasMacros: outline.partOf('vbaProject') !== undefined,
  };
  return {
    archive,
    follower,
    staleness: new Staleness(follower),
    styles,
    strings: new UsedStrings(),
    findings,
    progress,
    spare,
  };
}

/** Writes the workbook as it is after the changes, or leaves no file. It advances `progress` by the workbook's size. */
export async function rewriteWorkbook(
  file: WorkbookFile,
  target: string,
  changes: SheetChange[],
  progress: Progress,
): Promise<Findings> {
  const archive = await Archive.open(file);
  try {
    const rewriting = await startRewriting(archive, changes, target, progress);
    await writeZip(target, (add) => writeParts(rewriting, fileSize(file.location, file.name), add));
    return rewriting.findings;
  } catch (error) {
    throw error instanceof Unsafe ? refusal(file.name, error) : writeProblem(error, `the result of ${file.name}`);
  } finally {
    archive.close();
  }
}
