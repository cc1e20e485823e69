import { Users } from 'lucide-react';
import { countOf } from '../../ui/format.ts';
import { isNoList } from '../lists/no-list.ts';
import { info, type StepEntry } from '../step-entry.ts';
import { listWords } from '../step-words.ts';

export const similar: StepEntry<'similar'> = {
  title: 'Remove near matches',
  term: 'fuzzy dedupe',
  description: 'Find the same person or firm entered twice, such as Bob Smith and Robert Smtih.',
  icon: Users,
  searchWords: 'similar fuzzy near duplicates almost typo misspelt nickname same person twice merge contacts',
  blank: { op: 'similar' },
  form: () => import('./SimilarForm.tsx'),
  missing: ({ list }) => list && isNoList(list) && 'Choose the list to check against.',
  sentence: ({ list }) => (list ? `Remove people like those on ${listWords(list)}` : 'Remove near-duplicates'),
  removed: (count) => countOf(count, 'near match', 'near matches'),
  whyIdle(_, { likeness }) {
    const isEmpty = Object.values(likeness?.groups ?? {}).every((count) => count === 0);
    return isEmpty ? info('No near matches were found.') : undefined;
  },
  mapLists: (step, change) => (step.list ? { ...step, list: change(step.list) } : step),
};
