import type { StepInput } from '../../shared/recipe/recipe.ts';
import type { RuleInput } from '../../shared/recipe/rules.ts';
import { isNoList } from './lists/no-list.ts';
import type { StepInputOf } from './step-input.ts';

const CHOOSE_COLUMN = 'Choose a column.';
const TYPE_PATTERN = 'Type the pattern to look for.';
const TYPE_NUMBER = 'Type a whole number.';

// A number that has been rubbed out is NaN, or null once the recipe has been stored as JSON.
const lacksNumber = (fields: object): boolean =>
  Object.values(fields).some((value) => value === null || Number.isNaN(value));

/** A plain prompt while a step still has a blank to fill. */
export function whatIsMissing(step: StepInput): string | undefined {
  if (lacksNumber(step)) return TYPE_NUMBER;
  if ('output' in step && step.output.trim() === '') return 'Type a name for the new file.';
  return missingFromKind(step) ?? ('columns' in step && step.columns?.length === 0 ? CHOOSE_COLUMN : undefined);
}

function missingFromKind(step: StepInput): string | undefined {
  switch (step.op) {
    case 'suppress':
      return isNoList(step.list) ? 'Choose the list to check against.' : undefined;
    case 'filter':
      return missingFromFilter(step);
    case 'sort':
      return step.by.some((key) => key.column === '') ? CHOOSE_COLUMN : undefined;
    case 'replace':
      return step.find === '' ? 'Type the text to look for.' : undefined;
    case 'merge':
      return step.sourceColumn === '' ? 'Type a name for the new column.' : undefined;
    case 'split':
      return step.column === '' ? CHOOSE_COLUMN : undefined;
    case 'count':
      if (step.linesOutput === '') return 'Type a name for the file of matching lines.';
      return isNoList(step.terms) ? 'Choose the list of terms to look for.' : undefined;
    case 'run':
      return step.program === '' ? 'Choose a program.' : undefined;
    case 'rename':
      if (step.rules.length === 0 && !step.names) return 'Type a new name for one file, or add a rule.';
      return step.rules.map(missingFromRule).find(Boolean);
    case 'move':
    case 'copy':
      return step.to.trim() === '' ? 'Type or choose the folder that the files go to.' : undefined;
    default:
      return undefined;
  }
}

function missingFromFilter({ test, column }: StepInputOf<'filter'>): string | undefined {
  if ('contains' in test && isNoList(test.contains)) return 'Type the words to look for.';
  if (lacksNumber(test)) return TYPE_NUMBER;
  if ('regex' in test && test.regex === '') return TYPE_PATTERN;
  return column === '' ? CHOOSE_COLUMN : undefined;
}

function missingFromRule(rule: RuleInput): string | undefined {
  if (lacksNumber(rule)) return TYPE_NUMBER;
  switch (rule.rule) {
    case 'replace':
      return rule.find === '' ? 'Type the text to look for in the names.' : undefined;
    case 'keepParts':
      if (rule.separator === '') return 'Say what stands between the parts of a name.';
      return rule.parts.length === 0 ? 'Choose the parts to keep.' : undefined;
    case 'template':
      return rule.text === '' ? 'Type the new name.' : undefined;
    case 'date':
      return rule.format === '' ? 'Say how to write the date.' : undefined;
    case 'content':
      if (rule.regex === '') return TYPE_PATTERN;
      return rule.startsWith === '' ? 'Type how the word starts.' : undefined;
    case 'map':
      return isNoList(rule.list) ? 'Choose the list of old and new names.' : undefined;
    default:
      return undefined;
  }
}
