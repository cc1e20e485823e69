import type { Rule } from '../../../shared/recipe/rules.ts';
import { type NewName, setWholeName, wholeName } from '../new-name.ts';

export type RuleOf<Name extends Rule['rule']> = Extract<Rule, { rule: Name }>;

/** An extension is edited without its dot. */
export function editPart(name: NewName, part: RuleOf<'case'>['part'], edit: (text: string) => string): void {
  if (part === 'name') name.stem = edit(name.stem);
  else if (part === 'whole') setWholeName(name, edit(wholeName(name)));
  else {
    const extension = edit(name.extension.slice(1)).replace(/^\./, '');
    name.extension = extension && `.${extension}`;
  }
}
