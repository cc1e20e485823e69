import { Copy } from 'lucide-react';
import { destinationWords } from '../move/destination.ts';
import type { StepEntry } from '../step-entry.ts';

export const copy: StepEntry<'copy'> = {
  title: 'Copy files',
  term: 'copy',
  description: 'Copy chosen files to a folder and leave the originals in place.',
  icon: Copy,
  searchWords: 'backup collect gather pick random sample',
  group: 'files',
  blank: { op: 'copy', to: '' },
  form: () => import('../move/MoveForm.tsx'),
  missing: ({ to }) => to.trim() === '' && 'Type or choose the folder that the files go to.',
  sentence: ({ to }) => `Copy files ${destinationWords(to)}`,
  fileVerb: 'copied',
  apply: { label: 'Copy files', effect: 'The copies are made, and the originals stay as they are.' },
};
