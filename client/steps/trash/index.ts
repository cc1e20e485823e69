import { Trash2 } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const trash: StepEntry<'trash'> = {
  title: 'Delete files',
  term: 'trash',
  description: 'Clear out chosen files. Undo brings them back.',
  icon: Trash2,
  searchWords: 'remove bin recycle erase old archives clean',
  group: 'files',
  blank: { op: 'trash' },
  form: () => import('./TrashForm.tsx'),
  fileVerb: 'deleted',
  apply: { label: 'Delete files', effect: 'The files leave that folder. Tidybatch keeps a backup of each.' },
};
