import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { DocumentField, NameFields } from '../../../shared/recipe/name-fields.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { bytesOfFiles, type NewName, type RuleTools, type Value } from '../new-name.ts';
import { documentReader } from './from-documents.ts';
import { type FieldTools, listReader } from './from-lists.ts';
import { writtenValue } from './value.ts';

/** Looks for a value only when a step asks for it, and once. */
export function fieldValues(fields: NameFields, tools: FieldTools): NonNullable<RuleTools['valuesOf']> {
  const { progress } = tools;
  const known = new Map(Object.keys(fields).map((name) => [name, new Map<SourceFile, Value | Problem>()]));
  const inDocuments = Object.entries(fields).filter((entry): entry is [string, DocumentField] => !('list' in entry[1]));
  const read = documentReader(inDocuments, tools.documents);

  async function readAll(names: NewName[]): Promise<void> {
    progress.describe('Looking inside the files');
    progress.expect(bytesOfFiles(names));
    for (const { file } of names) {
      for (const [at, value] of (await read(file)).entries()) known.get(inDocuments[at][0])?.set(file, value);
      progress.advance(file.stamp.size);
    }
  }

  return async (name, names) => {
    const values = known.get(name);
    if (!values) {
      const has = [...known.keys()].map((other) => `{@${other}}`).join(', ') || 'none';
      throw new ProblemError('invalid-recipe', `There is no value called {@${name}}. This job has ${has}.`);
    }
    const field = fields[name];
    const wanting = names.filter(({ file }) => !values.has(file));
    if (wanting.length > 0 && 'list' in field) {
      const valueFor = await listReader(name, field, tools);
      for (const { file } of wanting) values.set(file, valueFor(file));
    } else if (wanting.length > 0) await readAll(wanting);
    const typed = new Map(Object.entries(field.typed ?? {}));
    return names.map(({ file }) => {
      const text = typed.get(file.path);
      return text === undefined ? (values.get(file) as Value | Problem) : writtenValue(file.path, name, field, text);
    });
  };
}
