import type { RuleInput } from '../../../shared/recipe/rules.ts';
import { countOf } from '../../ui/format.ts';
import { listWords, tokensInWords } from '../step-words.ts';

const CASES = { lower: 'small letters', upper: 'capitals', title: 'a capital for each word' };

/** What a rule does, to follow “Rename files:”. */
export function ruleWords(rule: RuleInput): string {
  switch (rule.rule) {
    case 'replace':
      return rule.with ? `“${rule.find}” to “${rule.with}”` : `remove “${rule.find}”`;
    case 'add':
      return `add “${rule.text}” at the ${rule.at}`;
    case 'remove':
      return `drop ${countOf(rule.count, 'character')} from the ${rule.from}`;
    case 'case':
      return CASES[rule.to];
    case 'keepParts':
      return 'keep some parts';
    case 'shorten':
      return `shorten to ${countOf(rule.max, 'character')}`;
    case 'increment':
      return rule.by === 0 ? 'zeros before the number' : `count ${rule.by > 0 ? 'up' : 'down'} by ${Math.abs(rule.by)}`;
    case 'template':
      return `as “${tokensInWords(rule.text)}”`;
    case 'date':
      return 'rewrite the date';
    case 'content':
      return 'by a word inside';
    case 'build':
      return 'like the examples';
    case 'map':
      return `by ${listWords(rule.list)}`;
  }
}
