import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { withPatternLimit } from '../../work/pattern-limit.ts';
import type { NewName } from '../new-name.ts';
import { forgivingPattern } from './find-text.ts';
import { editPart, type RuleOf } from './part.ts';

/** Each batch has the time limit of a pattern to itself. */
const BATCH_NAMES = 1000;

/** A text in which nothing changes keeps its composition too. */
export function replacer({ find, with: put, regex, matchCase }: RuleOf<'replace'>): (text: string) => string {
  const pattern = forgivingPattern(regex ? find : escapePattern(find), matchCase ? 'g' : 'gi');
  const replacement = regex ? put : put.replaceAll('$', '$$$$');
  return (text) => {
    const composed = text.normalize('NFC');
    const replaced = composed.replace(pattern, replacement);
    return replaced === composed ? text : replaced;
  };
}

export function replaceText(names: NewName[], rule: RuleOf<'replace'>): void {
  // People write an extension with its dot as often as without.
  const find = rule.part === 'extension' && !rule.regex ? rule.find.replace(/^\.(?=.)/, '') : rule.find;
  const replace = replacer({ ...rule, find });
  for (let at = 0; at < names.length; at += BATCH_NAMES) {
    const replaceBatch = (): void => {
      for (const name of names.slice(at, at + BATCH_NAMES)) editPart(name, rule.part, replace);
    };
    if (rule.regex) withPatternLimit(replaceBatch);
    else replaceBatch();
  }
}
