import type { Rule } from '../../../shared/recipe/rules.ts';
import { repeatable } from '../../work/shelf/iterables.ts';
import { stemWithin } from '../characters.ts';
import { eachName, type NameBatches, type NameTools, type RuleTools } from '../new-name.ts';
import { templateFiller } from '../template.ts';
import { nameByContent } from './content.ts';
import { rewriteDates } from './date.ts';
import { increment } from './increment.ts';
import { nameFromList } from './map.ts';
import { editPart, type RuleOf } from './part.ts';
import { replaceText } from './replace.ts';
import { adder, CASES, partKeeper, remover } from './text-edits.ts';

export type ListlessRule = Exclude<Rule, RuleOf<'map'>>;

function editEach(names: NameBatches, edit: (text: string) => string, part: RuleOf<'case'>['part'] = 'name'): void {
  for (const name of eachName(names)) editPart(name, part, edit);
}

function shorten(names: NameBatches, { max }: RuleOf<'shorten'>): void {
  for (const name of eachName(names)) {
    name.stem = stemWithin(max, name.stem, name.extension);
    name.most = max;
  }
}

async function nameByTemplate(
  names: NameBatches,
  { text, start }: RuleOf<'template'>,
  tools: RuleTools,
): Promise<void> {
  const fill = templateFiller(text, names, start, tools);
  for (const batch of names) {
    (await fill(batch)).forEach((stem, index) => {
      if (typeof stem === 'string') batch[index].stem = stem;
      else if (stem.code === 'no-match') batch[index].warnings.push(stem);
      else batch[index].problem = stem;
    });
  }
}

export async function runRule(names: NameBatches, rule: ListlessRule, tools: RuleTools): Promise<void> {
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
    case 'date':
      return rewriteDates(names, rule);
    case 'content':
      return nameByContent(names, rule, tools.progress);
  }
}

/** Each rule sees all the names before the next sees any. A name with a problem goes no further. */
export async function runRules(names: NameBatches, rules: Rule[], tools: NameTools): Promise<void> {
  const going = repeatable(function* () {
    for (const batch of names) yield batch.filter((name) => !name.problem);
  });
  for (const rule of rules) {
    if (rule.rule === 'map') nameFromList(eachName(going), await tools.readList(rule.list));
    else await runRule(going, rule, tools);
  }
}
