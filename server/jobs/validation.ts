import type { z } from 'zod';
import { ProblemError } from '../../shared/problems.ts';
import { type Recipe, recipeSchema } from '../../shared/recipe/recipe.ts';

type Issue = z.core.$ZodRawIssue;

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [brackets]',
  object: 'an object in {braces}',
  record: 'an object in {braces}',
};
const NUMBERED: Record<string, string> = { steps: 'step', rules: 'rule' };
const LONGEST_QUOTE = 60;

const quoted = (value: unknown): string => `“${String(value).slice(0, LONGEST_QUOTE)}”`;
const oneOf = (values: readonly unknown[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(values.map((value) => JSON.stringify(value)));

function unknownField({ keys: [key], inst }: z.core.$ZodRawIssue<z.core.$ZodIssueUnrecognizedKeys>): string {
  const known = Object.keys((inst as z.ZodObject | undefined)?.shape ?? {}).filter(
    (name) => !['op', 'rule'].includes(name),
  );
  return `has no field ${quoted(key)}${known.length > 0 ? `. Use ${oneOf(known)}` : ''}`;
}

function outOfRange(origin: string, side: 'least' | 'most', bound: number | bigint): string {
  if (origin !== 'string' && origin !== 'array') return `must be at ${side} ${bound}`;
  if (side === 'least' && bound === 1) return 'cannot be empty';
  return `must have at ${side} ${bound} ${origin === 'string' ? 'characters' : 'entries'}`;
}

/** The end of a sentence about a field. A message that the schema gives itself comes before these. */
function complaint(issue: Issue): string {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'unrecognized_keys':
      return unknownField(issue);
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be ${oneOf(issue.values)}`;
    case 'too_small':
      return outOfRange(issue.origin, 'least', issue.minimum);
    case 'too_big':
      return outOfRange(issue.origin, 'most', issue.maximum);
    case 'invalid_union':
      return Array.isArray(issue.options) ? `must be ${oneOf(issue.options)}` : 'must be a name, or a number from 1';
    default:
      return 'is not valid';
  }
}

/** Such as `“find” in rule 2 in step 1`. */
function placeOf(path: PropertyKey[], whole: string): string {
  const names = path.flatMap((key, index) => {
    if (typeof key === 'number') return [`${NUMBERED[String(path[index - 1])] ?? 'entry'} ${key + 1}`];
    return typeof path[index + 1] === 'number' && String(key) in NUMBERED ? [] : [quoted(key)];
  });
  const place = names.reverse().join(' in ') || whole;
  return place[0].toUpperCase() + place.slice(1);
}

/** Of a union's failures, the one from the only choice whose fields were given says the most. */
function nearest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const isMisfit = ({ path, message }: z.core.$ZodIssue): boolean => path.length === 0 || message === 'is missing';
  const fitting = issue.errors.filter((issues) => !issues.some(isMisfit));
  return fitting.length === 1 ? nearest({ ...fitting[0][0], path: [...issue.path, ...fitting[0][0].path] }) : issue;
}

/** The value with its defaults, or a `ProblemError` that names the first thing wrong with it. */
export function validate<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value, { error: complaint });
  if (parsed.success) return parsed.data;
  // A misspelt field also shows as a missing one, and the spelling is the better clue.
  const { issues } = parsed.error;
  const issue = nearest(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]);
  const { message, code, path } = issue;
  const isRecipe = (schema as unknown) === recipeSchema;
  const inRecipe = isRecipe ? path : path[0] === 'recipe' ? path.slice(1) : undefined;
  const place = inRecipe ? placeOf(inRecipe, 'the recipe') : placeOf(path, 'the request');
  const isClause = code === 'custom' && !/^(must|needs) /.test(message);
  throw new ProblemError(inRecipe ? 'invalid-recipe' : 'invalid-request', `${place}${isClause ? ':' : ''} ${message}.`);
}

export const parseRecipe = (value: unknown): Recipe => validate(recipeSchema, value);
