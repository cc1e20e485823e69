import { CASES } from '../../../shared/formula/styles.ts';
import type { Rule } from '../../../shared/recipe/rules.ts';
import { stemWithin } from '../characters.ts';
import type { NameTools, NewName, RuleTools } from '../new-name.ts';
import { fillTemplate } from '../template.ts';
import { build } from './build.ts';
import { nameByContent } from './content.ts';
import { rewriteDates } from './date.ts';
import { increment } from './increment.ts';
import { nameFromList } from './map.ts';
import { editPart, type RuleOf } from './part.ts';
import { replaceText } from './replace.ts';
import { adder, partKeeper, remover } from './text-edits.ts';

export type ListlessRule = Exclude<Rule, RuleOf<'map'>>;

function editEach(names: NewName[], edit: (text: string) => string, part: RuleOf<'case'>['part'] = 'name'): void {
  for (const name of names) editPart(name, part, edit);
}

function shorten(names: NewName[], { max }: RuleOf<'shorten'>): void {
  for (const name of names) {
    name.stem = stemWithin(max, name.stem, name.extension);
    name.most = max;
  }
}

async function nameByTemplate(names: NewName[], { text, start }: RuleOf<'template'>, tools: RuleTools): Promise<void> {
  (await fillTemplate(text, names, start, tools)).forEach((stem, index) => {
    if (typeof stem === 'string') names[index].stem = stem;
    else if (stem.code === 'no-match') names[index].warnings.push(stem);
    else names[index].problem = stem;
  });
}

export async function runRule(names: NewName[], rule: ListlessRule, tools: RuleTools): Promise<void> {
  switch (rule.rule) {
    case 'replace':
      return replaceText(names, rule);
    case 'add':
      return editEach(names, adder(rule));
    case 'remove':
      return editEach(names, remover(rule));
    case 'case':
      return editEach(names, CASES[rule.to], rule.part);
    case 'keepParts':
      return editEach(names, partKeeper(rule));
    case 'shorten':
      return shorten(names, rule);
    case 'increment':
      return increment(names, rule);
    case 'template':
      return nameByTemplate(names, rule, tools);
    case 'build':
      return build(names, rule, tools);
    case 'date':
      return rewriteDates(names, rule);
    case 'content':
      return nameByContent(names, rule, tools);
  }
}

/** Each rule sees all the names before the next sees any. A name with a problem goes no further. */
export async function runRules(names: NewName[], rules: Rule[], tools: NameTools): Promise<void> {
  for (const rule of rules) {
    tools.progress.advance(0);
    const going = names.filter((name) => !name.problem);
    if (rule.rule === 'map') await nameFromList(going, rule, tools);
    else await runRule(going, rule, tools);
  }
}
