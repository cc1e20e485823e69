import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { withPatternLimit } from '../../work/pattern-limit.ts';
import type { Progress } from '../../work/progress.ts';
import type { NewName } from '../new-name.ts';
import { forgivingPattern } from './find-text.ts';
import { editPart, type RuleOf } from './part.ts';

const BATCH_NAMES = 10_000;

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

export function replaceText(names: NewName[], rule: RuleOf<'replace'>, progress: Progress): void {
  // People write an extension with its dot as often as without.
  const find = rule.part === 'extension' && !rule.regex ? rule.find.replace(/^\.(?=.)/, '') : rule.find;
  const replace = replacer({ ...rule, find });
  for (let start = 0; start < names.length; start += BATCH_NAMES) {
    progress.advance(0);
    const replaceBatch = (): void => {
      for (const name of names.slice(start, start + BATCH_NAMES)) editPart(name, rule.part, replace);
    };
    if (rule.regex) withPatternLimit(replaceBatch);
    else replaceBatch();
  }
}
