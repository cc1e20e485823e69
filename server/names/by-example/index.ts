import type { InferredRules } from '../../../shared/api/advice.ts';
import { asTyped } from '../../../shared/formula/run.ts';
import { varied } from '../../learning/lesson.ts';
import { unlikeness } from '../../learning/likeness.ts';
import { strictOf, withRivals } from '../../learning/rivals.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { nameKey, splitPath } from '../checks.ts';
import { type NewName, startingName } from '../new-name.ts';
import type { ListlessRule } from '../rules/index.ts';
import { takenDate } from '../taken/index.ts';
import { doubtOf, weighed } from './doubts.ts';
import { extensionRules, splitWanted } from './extensions.ts';
import { formulaWays } from './formulas.ts';
import { type FoundField, fieldsBehind } from './from-documents.ts';
import type { Way } from './guess.ts';
import { after, type Goal, searchRules } from './search.ts';

const OTHERS_LOOKED_AT = 60;
/** Plain rules are easier to read and to edit than a formula, so they are worth a longer search. */
const PLAINNESS = 12;

export interface Example {
  file: SourceFile;
  /** The whole name that the person wants. */
  name: string;
}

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

/** A word is replaced wherever it stands, so names of another build are no sign against that. */
const onlyReplaces = ({ rules }: Way): boolean =>
  rules.every(
    (rule) =>
      rule.rule === 'replace' && !rule.regex && /^[\p{L}\p{N}]+ [\p{L}\p{N}]+$/u.test(`${rule.find} ${rule.with}`),
  );

const dateTokens = (fields: FoundField[]): string[] =>
  fields.flatMap(({ name, field }) => (field.date ? `{@${name}}` : []));

/** All that fit. `names` starts with the examples. */
async function waysFor(names: NewName[], stems: string[], fields: FoundField[]): Promise<Way[]> {
  const [examples, others] = [names.slice(0, stems.length), names.slice(stems.length)];
  if (examples.every(({ stem }, at) => stem === stems[at]))
    return [{ rules: [], cost: 0, texts: names.map(({ stem }) => stem) }];
  const oddity = unlikeness(
    names.map(({ stem }) => stem),
    stems.length,
  );
  const weigh = (way: Way): Way[] =>
    weighed(
      { ...way, cost: way.cost + (onlyReplaces(way) ? 0 : oddity(way.texts)) },
      names,
      stems.length,
      dateTokens(fields),
    );
  const formulas = (await formulaWays(names, stems, fields)).flatMap(weigh);
  const goals: Goal[] = [];
  for (const [at, { stem, file }] of examples.entries()) {
    const ownWords = [
      ...ownWordsOf(stem, others),
      ...(splitPath(file.path)
        .folder.toLowerCase()
        .match(/\p{L}+/gu) ?? []),
      ...fields.flatMap(({ texts }) => texts[at].toLowerCase().match(/\p{L}+|\d+/gu) ?? []),
    ];
    goals.push({ original: stem, ownWords, stem: stems[at], taken: await takenDate(file) });
  }
  const mostCost = Math.min(...formulas.map(({ cost }) => cost)) + PLAINNESS;
  return [...(await searchRules(examples, goals, others, weigh, mostCost)), ...formulas];
}

const isPlain = ({ rules }: Way): boolean =>
  rules.every((rule) => rule.rule !== 'build' && !('regex' in rule && rule.regex));

/** A formula may do without a marker that a name lacks. Unless an example shows that to be right, it is a guess. */
async function strictRivals({ rules: [rule] }: Way, examples: NewName[]): Promise<ListlessRule[][]> {
  const formula = rule?.rule === 'build' && strictOf(rule.formula);
  if (!formula) return [];
  const strict = { rule: 'build' as const, formula };
  return (await after(examples, strict)).some(({ warnings }) => warnings.length > 0) ? [] : [[strict]];
}

/**
 * The likeliest rules that give each example its name, and what the examples leave open. `files` is the whole selection in
 * order: it gives the numbering, and shows which of several fitting rules suit the other names too.
 */
export async function inferRules(examples: Example[], files: SourceFile[], documents = false): Promise<InferredRules> {
  const all = files.map(typedName);
  const own = examples.map(({ file }) => all[files.indexOf(file)]);
  const others = varied(
    all.filter((name) => !own.includes(name)),
    ({ stem }) => stem,
    OTHERS_LOOKED_AT,
  );
  const names = [...own, ...others];
  const wanted = examples.map(({ name }, at) => splitWanted(asTyped(name), own[at].extension));
  const stems = wanted.map(({ stem }) => stem);
  const fields = documents
    ? await fieldsBehind(
        names.map(({ file }) => file),
        stems,
      )
    : [];
  const ways = await waysFor(names, stems, fields);

  const changes = own.map(({ extension }, at) => ({ from: extension, to: wanted[at].extension }));
  const forEndings = extensionRules(changes, new Set(all.map(({ extension }) => nameKey(extension))));
  let ended = names;
  for (const rule of forEndings) ended = await after(ended, rule);
  if (ways.length === 0 || changes.some(({ to }, at) => ended[at].extension !== to)) return { rules: null };

  const { best, rivals } = withRivals(ways, own.length);
  const agrees = ({ texts }: Way): boolean =>
    names.every(({ stem }, row) => (texts[row] ?? stem) === (best.texts[row] ?? stem));
  const chosen = ways.filter((way) => isPlain(way) && agrees(way)).sort((a, b) => a.cost - b.cost)[0] ?? best;
  const rivalRules = [...rivals.map(({ rules }) => rules), ...(await strictRivals(chosen, own))];
  const doubt = others.length > 0 ? doubtOf(chosen, own, all, dateTokens(fields)) : undefined;
  const used = fields.filter(({ name }) =>
    JSON.stringify([chosen.rules, rivalRules]).includes(JSON.stringify(`{@${name}}`).slice(1, -1)),
  );

  const stemsOf = (row: number): string[] => [...new Set([best, ...rivals].flatMap(({ texts }) => texts[row] ?? []))];
  const open = names.findIndex(
    (_, row) => row >= own.length && best.texts[row] !== undefined && (doubt || stemsOf(row).length > 1),
  );
  return {
    rules: [...chosen.rules, ...forEndings],
    fields: used.length > 0 ? Object.fromEntries(used.map(({ name, field }) => [name, field])) : undefined,
    guess:
      doubt || rivalRules.length > 0
        ? {
            rivals: rivalRules.map((rules) => [...rules, ...forEndings]),
            doubt,
            examples: own.map(({ file }) => file.path),
          }
        : undefined,
    ask:
      open < 0
        ? undefined
        : { path: names[open].file.path, names: stemsOf(open).map((stem) => stem + ended[open].extension) },
  };
}
