import { isDocumentName } from '../../../shared/file-names.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { DocumentField } from '../../../shared/recipe/name-fields.ts';
import { readDocument } from '../../documents/read-document.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import type { Value } from '../new-name.ts';
import { finderOf } from './labels.ts';
import { noValue, writtenValue } from './value.ts';

const MOST_NAMED = 3;

function sought({ after = [], below = [], oneOf = [], line, date }: DocumentField): string {
  const labels = [after, below].flat();
  const named = (labels.length > 0 ? labels : oneOf).map((text) => `“${text}”`);
  const texts = named.length > MOST_NAMED ? `any of its ${named.length} wordings` : named.join(' or ');
  if (labels.length > 0) return `${date ? 'no date' : 'nothing that fits'} stands by ${texts}`;
  return oneOf.length > 0 ? `it does not hold ${texts}` : `nothing that fits stands on line ${line}`;
}

/** Gives the reader of some fields, which reads a file once for them all. */
export function documentReader(
  fields: [name: string, field: DocumentField][],
  documents: boolean | undefined,
): (file: SourceFile) => Promise<(Value | Problem)[]> {
  const finders = fields.map(([, field]) => finderOf(field));
  return async (file) => {
    const { path } = file;
    try {
      if (!documents && isDocumentName(path)) {
        throw new ProblemError(
          'no-text',
          `${path} was not looked into, as reading PDF and Word files is not turned on.`,
        );
      }
      const document = await readDocument(file, documents);
      return fields.map(([name, field], at) => {
        const found = finders[at](document);
        const extent = document.isCut ? ` in its first ${LIMITS.fieldPages} pages` : '';
        if (!found) return noValue(path, name, sought(field) + extent);
        const value = writtenValue(path, name, field, found.text);
        if (!found.doubt || 'code' in value) return value;
        const message = `${path} gives “${found.text}” as its “${name}”, but ${found.doubt}. Check it.`;
        return { ...value, warning: { code: 'guessed', message } };
      });
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const { code, message } = error.problem;
      const why =
        code === 'not-text'
          ? `${path} is not a PDF, a Word (.docx) or a text file, so it has no text to read.`
          : message;
      return fields.map(() => ({ code: 'no-value', message: why }));
    }
  };
}
