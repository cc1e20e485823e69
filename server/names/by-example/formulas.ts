import type { Formula } from '../../../shared/recipe/formula.ts';
import { fitsOf } from '../../learning/learn.ts';
import type { LessonInput } from '../../learning/lesson.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import type { NewName } from '../new-name.ts';
import type { ListlessRule } from '../rules/index.ts';
import { fillTemplate } from '../template.ts';
import type { FoundField } from './from-documents.ts';
import type { Way } from './guess.ts';

/** Beside the cost of its pieces, so that a plain rule wins where one will do. */
const FORMULA = 7;
const MOMENT = 'yyyy-MM-dd HH:mm:ss';
const TOKENS = [
  { from: '{name}', cost: 0, isOwn: true },
  { from: '{folder}', cost: 0.5, isWhole: true, isOwn: true },
  { from: '{n}', cost: 4, isWhole: true },
  { from: `{modified:${MOMENT}}`, cost: 3, isWhole: true },
  { from: `{taken:${MOMENT}}`, cost: 2, isWhole: true },
];

function tokenFor(piece: Formula[number]): string | undefined {
  if (typeof piece === 'string') return piece.replaceAll('{', '{{');
  const { from, date, digits, ...rest } = piece;
  const token = String(from);
  if (Object.keys(rest).length > 0) return undefined;
  if (date) return token.includes(MOMENT) ? token.replace(MOMENT, date.format) : undefined;
  return digits === undefined ? token : token === '{n}' ? `{n:${digits}}` : undefined;
}

/** As a template, which a person can edit, wherever that says the same. */
export function ruleOf(formula: Formula): ListlessRule {
  const tokens = formula.map(tokenFor);
  return tokens.includes(undefined)
    ? { rule: 'build', formula }
    : { rule: 'template', text: tokens.join(''), start: 1 };
}

/** The ways to put the wanted stems together from parts. `names` starts with the examples. */
export async function formulaWays(names: NewName[], wanted: string[], fields: FoundField[]): Promise<Way[]> {
  const inputs: LessonInput[] = fields.map(({ name, texts }) => ({
    from: `{@${name}}`,
    cost: 0,
    texts,
    isWhole: true,
    isOwn: true,
  }));
  for (const token of TOKENS) {
    const fill = (some: NewName[]): ReturnType<typeof fillTemplate> =>
      fillTemplate(token.from, some, 1, { progress: NO_PROGRESS });
    if (typeof (await fill(names.slice(0, 1)))[0] !== 'string') continue;
    inputs.push({
      ...token,
      isOwn: token.isOwn === true,
      texts: (await fill(names)).map((text) => (typeof text === 'string' ? text : '')),
    });
  }
  // An example that keeps its name need only be left alone.
  const isKept = (row: number): boolean => row < wanted.length && names[row].stem === wanted[row];
  const rows = [...names.keys()].filter((row) => !isKept(row));
  const order = [...rows, ...[...wanted.keys()].filter(isKept)];
  const lesson = {
    inputs: inputs.map((input) => ({ ...input, texts: order.map((row) => input.texts[row]) })),
    wanted: wanted.filter((_, row) => !isKept(row)),
    rows: names.length,
  };
  return fitsOf(lesson)
    .map(({ formula, cost, texts, fixed }) => ({
      fixed,
      rules: [ruleOf(formula)],
      cost: cost + FORMULA,
      texts: names.map((_, row) => texts[order.indexOf(row)]),
    }))
    .filter(({ texts }) => wanted.every((stem, row) => (texts[row] ?? names[row].stem) === stem));
}
