import { Sparkles } from 'lucide-react';
import { formatNumber } from '../../ui/format.ts';
import { info, type StepEntry } from '../step-entry.ts';
import { columnWords } from '../step-words.ts';
import { likelyHow, withHow } from './tidy-guess.ts';
import { WAYS } from './ways.ts';

export const tidy: StepEntry<'tidy'> = {
  title: 'Tidy cells',
  term: 'clean up',
  description: 'Put spaces, names, e-mail addresses, phones, dates or amounts into one form.',
  icon: Sparkles,
  searchWords:
    'fix capitalise capitalize trim spaces whitespace proper case capitals uppercase lowercase format date phone number amount currency leading zeros pad garbled accents mojibake typos standardise standardize normalise normalize',
  group: 'columns',
  blank: { op: 'tidy', how: 'spaces' },
  form: () => import('./TidyForm.tsx'),
  missing: ({ format }) => format === '' && 'Type how dates are to be written.',
  sentence: ({ how, columns }) => `Tidy ${WAYS[how].label}${columns?.length ? ` in ${columnWords(columns)}` : ''}`,
  flagged: (count) => `${formatNumber(count)} not tidied`,
  forColumn(choice) {
    const how = likelyHow(choice);
    const step = { op: 'tidy', how } as const;
    const title = how === 'spaces' ? 'Tidy its cells…' : `Tidy the ${WAYS[how].label}`;
    return [{ title, step: { ...step, ...withHow(step, how, [choice]), columns: [choice.column] } }];
  },
  changes: 'cells',
  whyIdle: ({ how }, { flagged }) => (flagged ? undefined : info(`Tidying ${WAYS[how].label} changes nothing here.`)),
};
