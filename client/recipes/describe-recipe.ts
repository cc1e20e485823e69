import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { STEP_CATALOG } from '../steps/catalog.ts';
import { baseName, countOf, formatList } from '../ui/format.ts';

const KEPT_ROWS = { start: 'the first', end: 'the last', random: 'a random' };

function listName(list: List): string {
  if ('path' in list) return baseName(list.path);
  return list.values.length > 0 ? `a list of ${countOf(list.values.length, 'entry', 'entries')}` : 'a list';
}

const columnNames = (columns: (string | number)[]): string =>
  formatList(columns.map((column) => (typeof column === 'number' ? `column ${column}` : column)));

/** A step in a few words, such as “Keep the first 200 rows”. */
export function describeStep(step: StepInput): string {
  const { title } = STEP_CATALOG[step.op];
  switch (step.op) {
    case 'truncate':
      return `Keep ${KEPT_ROWS[step.from ?? 'start']} ${countOf(step.rows, 'row')}`;
    case 'suppress':
      return `${step.keep === 'listed' ? 'Keep only' : 'Remove'} people on ${listName(step.list)}`;
    case 'dedupe':
      return step.columns?.length ? `${title} by ${columnNames(step.columns)}` : title;
    case 'sort':
      return `Sort by ${columnNames(step.by.map(({ column }) => column))}`;
    case 'replace':
      return (step.at ?? 'match') === 'match'
        ? `Replace “${step.find}” with “${step.with}”`
        : `Add “${step.with}” where “${step.find}” is found`;
    case 'merge':
      return `${title} into ${step.output}`;
    case 'move':
    case 'copy':
      return `${title} to ${step.to}`;
    case 'run':
      return `Run the program “${step.program}”`;
    default:
      return title;
  }
}

export const describeRecipe = ({ steps }: RecipeInput): string => steps.map(describeStep).join(' · ') || 'No steps';
