import type { RuleInput } from '../../../shared/recipe/rules.ts';
import { isNoList } from '../lists/no-list.ts';
import { missingNumber, TYPE_PATTERN } from '../step-words.ts';

export function missingFromRule(rule: RuleInput): string | undefined {
  const number = missingNumber(rule);
  if (number) return number;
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
