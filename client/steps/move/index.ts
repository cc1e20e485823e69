import { FolderInput } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { destinationWords } from './destination.ts';

export const move: StepEntry<'move'> = {
  title: 'Move files',
  term: 'move',
  description: 'Move chosen files to a folder, or sort them into folders by month.',
  icon: FolderInput,
  searchWords: 'organise organize archive tidy year date newest pick list',
  group: 'files',
  blank: { op: 'move', to: '' },
  form: () => import('./MoveForm.tsx'),
  missing: ({ to }) => to.trim() === '' && 'Type or choose the folder that the files go to.',
  sentence: ({ to }) => `Move files ${destinationWords(to)}`,
  fileVerb: 'moved',
  apply: { label: 'Move files', effect: 'The files are moved from there to their new places.' },
};
