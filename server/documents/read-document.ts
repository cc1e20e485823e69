import { isDocumentName } from '../../shared/file-names.ts';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { readText } from '../tables/detect/text.ts';
import { cached } from '../work/cache.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { type Document, noText, phrasesOf, textOf } from './document.ts';

const CHARACTERS_PER_PAGE = 5000;

function readPlain(file: SourceFile, mostPages: number): Document {
  const most = mostPages * CHARACTERS_PER_PAGE;
  let text = '';
  for (const piece of readText(file.location, file.path)) {
    text += piece;
    if (text.length > most) break;
  }
  const lines = text.slice(0, most).split(/\r\n?|\n/);
  const isCut = text.length > most;
  return { lines: (isCut ? lines.slice(0, -1) : lines).map(phrasesOf).filter((line) => line.length > 0), isCut };
}

/** The document, or why it has no text, to follow its name. */
async function extract(file: SourceFile, mostPages: number): Promise<Document | string> {
  try {
    const document = /\.pdf$/i.test(file.path)
      ? await (await import('./pdf-text.ts')).readPdf(file, mostPages)
      : await (await import('./word-text.ts')).readWord(file);
    if (document.lines.length === 0) throw noText(file.path, 'scan');
    return document;
  } catch (error) {
    if (!(error instanceof ProblemError) || error.problem.code !== 'no-text')
      throw diskProblem(error, file.path, 'read');
    return error.problem.message.slice(file.path.length);
  }
}

/** The first pages of a text file, or with `documents` of a PDF or Word file. Throws a problem about this file alone. */
export async function readDocument(
  file: SourceFile,
  documents: boolean | undefined,
  mostPages: number = LIMITS.fieldPages,
): Promise<Document> {
  if (!documents || !isDocumentName(file.path)) return readPlain(file, mostPages);
  const found = await cached([file.location, file.stamp, mostPages], () => extract(file, mostPages));
  if (typeof found === 'string') throw new ProblemError('no-text', file.path + found);
  return found;
}

/** All of a file's text, in pieces. */
export async function wholeText(file: SourceFile, documents: boolean | undefined): Promise<Iterable<string>> {
  if (!documents || !isDocumentName(file.path)) return readText(file.location, file.path);
  const document = await readDocument(file, true, LIMITS.documentPages);
  if (document.isCut) throw noText(file.path, 'large');
  return [textOf(document, ' ')];
}
