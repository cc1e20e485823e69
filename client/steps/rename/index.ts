import { PencilLine } from 'lucide-react';
import { missingFromRule } from '../rules/missing-from-rule.ts';
import { ruleWords } from '../rules/rule-words.ts';
import type { StepEntry } from '../step-entry.ts';

export const rename: StepEntry<'rename'> = {
  title: 'Rename files',
  term: 'bulk rename',
  description: 'Type one new name and let the others follow, or use rules.',
  icon: PencilLine,
  searchWords:
    'filenames pdf documents photos pictures date numbering prefix suffix extension lowercase uppercase capitals',
  group: 'main',
  blank: { op: 'rename', rules: [] },
  form: () => import('./RenameForm.tsx'),
  missing({ rules, names }) {
    if (rules.length === 0 && !names) return 'Type a new name for one file, or add a rule.';
    return rules.map(missingFromRule).find(Boolean);
  },
  sentence: ({ rules }) => `Rename files: ${rules.map(ruleWords).join(', ') || 'typed names'}`,
  mapLists: (step, change) => ({
    ...step,
    rules: step.rules.map((rule) => (rule.rule === 'map' ? { ...rule, list: change(rule.list) } : rule)),
  }),
  forOtherFiles: (step) => ({
    ...step,
    skip: undefined,
    names: undefined,
    guess: step.guess && { ...step.guess, examples: [] },
  }),
  fileVerb: 'renamed',
  apply: { label: 'Rename files', effect: 'The files there get their new names.' },
};
