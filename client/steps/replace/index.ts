import { Replace } from 'lucide-react';
import { type StepEntry, warning } from '../step-entry.ts';

export const replace: StepEntry<'replace'> = {
  title: 'Find and replace',
  term: 'replace',
  description: 'Change text inside the files, or add text to matching lines.',
  icon: Replace,
  searchWords: 'search substitute swap edit correct fix append prepend end sed',
  group: 'rows',
  blank: { op: 'replace', find: '', with: '' },
  form: () => import('./ReplaceForm.tsx'),
  missing: ({ find }) => find === '' && 'Type the text to look for.',
  sentence: ({ at = 'match', find, with: text }) =>
    at === 'match' ? `Replace “${find}” with “${text}”` : `Add “${text}” where “${find}” is found`,
  changes: 'cells',
  forColumn: ({ column }) => [{ title: 'Find and replace…', step: { op: 'replace', find: '', with: '', column } }],
  whyIdle: ({ find }) => warning(`“${find}” was not found, so nothing is replaced.`),
};
