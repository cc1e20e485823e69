import { CopyMinus } from 'lucide-react';
import { countOf } from '../../ui/format.ts';
import { info, type StepEntry } from '../step-entry.ts';
import { columnWords } from '../step-words.ts';

export const dedupe: StepEntry<'dedupe'> = {
  title: 'Remove duplicates',
  term: 'dedupe',
  description: 'Keep one of each repeated row or e-mail address.',
  icon: CopyMinus,
  searchWords: 'deduplicate unique distinct doubles twice same repeated email address',
  group: 'main',
  blank: { op: 'dedupe', columns: [] },
  form: () => import('./DedupeForm.tsx'),
  sentence: ({ columns }) => (columns?.length ? `Remove duplicates by ${columnWords(columns)}` : undefined),
  removed: (count) => countOf(count, 'duplicate'),
  forColumn: ({ column }) => [{ title: 'Remove duplicates by it', step: { op: 'dedupe', columns: [column] } }],
  whyIdle: ({ columns }) =>
    info(`No duplicates were found${columns ? '' : ' among whole rows. Try comparing one column'}.`),
};
