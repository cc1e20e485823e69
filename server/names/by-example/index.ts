import type { Rule } from '../../../shared/recipe/rules.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { nameKey } from '../checks.ts';
import { type NewName, startingName, wholeName } from '../new-name.ts';
import { takenDate } from '../taken/index.ts';
import { extensionRules, splitWanted } from './extensions.ts';
import { after, type Goal, searchRules } from './search.ts';

const OTHERS_LOOKED_AT = 40;

export interface Example {
  file: SourceFile;
  /** The whole name that the person wants. */
  name: string;
}

/** Composed, and with plain spaces, as a person would type it. */
const asTyped = (text: string): string => text.normalize('NFC').replace(/\p{Zs}/gu, ' ');

function typedName(file: SourceFile, position: number): NewName {
  const name = startingName(file, position);
  return { ...name, stem: asTyped(name.stem) };
}

function ownWordsOf(stem: string, others: NewName[]): string[] {
  const words = stem.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.filter(
    (word) => others.filter((other) => other.stem.toLowerCase().includes(word)).length < others.length / 2,
  );
}

/**
 * The simplest rules that give each example its name, or null if none are found. `files` is the whole selection in
 * order: it gives the numbering, and shows which of several fitting rules suit the other names too.
 */
export async function inferRules(examples: Example[], files: SourceFile[]): Promise<Rule[] | null> {
  const positions = new Map(examples.map(({ file }) => [file.path, 0]));
  const otherPositions: number[] = [];
  const extensions = new Set<string>();
  for (const [position, file] of files.entries()) {
    if (positions.has(file.path)) positions.set(file.path, position);
    else otherPositions.push(position);
    extensions.add(nameKey(startingName(file, position).extension));
  }
  const names = examples.map(({ file }) => typedName(file, positions.get(file.path) ?? 0));
  const wanted = examples.map(({ name }, at) => splitWanted(asTyped(name), names[at].extension));
  const stride = Math.ceil(otherPositions.length / OTHERS_LOOKED_AT);
  const others = otherPositions.filter((_, at) => at % stride === 0).map((at) => typedName(files[at], at));

  const goals: Goal[] = [];
  for (const [at, { stem, file }] of names.entries()) {
    goals.push({
      original: stem,
      ownWords: ownWordsOf(stem, others),
      stem: wanted[at].stem,
      taken: await takenDate(file),
    });
  }
  const stemRules = await searchRules(names, goals, others);
  if (!stemRules) return null;
  const changes = names.map(({ extension }, at) => ({ from: extension, to: wanted[at].extension }));
  const rules = [...stemRules, ...extensionRules(changes, extensions)];

  let results = examples.map(({ file }, at) => startingName(file, names[at].position));
  for (const rule of rules) results = await after(results, rule);
  return results.every((name, at) => asTyped(wholeName(name)) === asTyped(examples[at].name)) ? rules : null;
}
