import fs from 'node:fs';
import type { Glance, GlanceRequest, Ways, WaysRequest } from '../../../shared/api/documents.ts';
import { splitName } from '../../../shared/file-names.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Document, Phrase } from '../../documents/document.ts';
import { readDocument } from '../../documents/read-document.ts';
import { documentIfAny, waysTo } from '../../names/fields/ways.ts';
import { pathInSource, sourceFolder } from '../../sources/paths.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { spreadOver } from '../../work/arrays.ts';
import { stampOf } from '../../work/stamp.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';

const LINES_SHOWN = 200;
const FILES_TRIED = 60;
const MOST_PHOTO_BYTES = 25 * 1024 * 1024;
/** Those that every browser shows. None of them can hold a script. */
const PHOTO = /^\.(?:jpe?g|png|gif|webp|bmp|avif)$/i;

function fileAt({ source, path }: GlanceRequest, { reach }: AdviceTools): SourceFile {
  const location = pathInSource(reach, sourceFolder(reach, source), path);
  const stats = fs.statSync(location, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new ProblemError('not-found', `There is no file called ${path}.`);
  return { path, location, stamp: stampOf(stats) };
}

const dataAddress = (type: string, bytes: Buffer): string => `data:image/${type};base64,${bytes.toString('base64')}`;

/** A file's picture and the start of its text, as far as it has them. */
export async function glance(request: GlanceRequest, tools: AdviceTools): Promise<Glance> {
  const file = fileAt(request, tools);
  const { extension } = splitName(file.path);
  if (PHOTO.test(extension) && file.stamp.size <= MOST_PHOTO_BYTES) {
    const type = extension.slice(1).toLowerCase().replace('jpg', 'jpeg');
    return { picture: dataAddress(type, fs.readFileSync(file.location)), lines: [] };
  }
  let picture: string | undefined;
  try {
    const isPdf = extension.toLowerCase() === '.pdf';
    const page = isPdf ? await (await import('../../documents/pdf-picture.ts')).firstPage(file) : undefined;
    picture = page && dataAddress('png', page.png);
    const shown = ({ text, left, right, span }: Phrase): Glance['lines'][number][number] => ({
      text,
      box: page && span && [left / page.width, span[0] / page.height, right / page.width, span[1] / page.height],
    });
    const { lines } = await readDocument(file, true);
    return { picture, lines: lines.slice(0, LINES_SHOWN).map((line) => line.map(shown)) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { picture, lines: [], problem: error.problem };
  }
}

export function fieldWays(request: WaysRequest, tools: AdviceTools): Promise<Ways> {
  return withChosenFiles({ ...request, read: { documents: true } }, tools, async (inputs) => {
    const document = await readDocument(fileAt(request, tools), true);
    const others = spreadOver(
      inputs.filter(({ path }) => path !== request.path),
      FILES_TRIED - 1,
    );
    const sample: Document[] = [document];
    for (const file of others) sample.push((await documentIfAny(file)) ?? { lines: [], isCut: false });
    return { tried: sample.length, ways: waysTo(request.value.normalize('NFC').trim(), document, sample) };
  });
}
