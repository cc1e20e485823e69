import { FileType } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';
import { writeWords } from './write-choices.ts';

export const saveAs: StepEntry<'saveAs'> = {
  title: 'Change the separator or encoding',
  term: 'convert',
  description: 'Save with commas, semicolons or tabs, as UTF-8 or ANSI, or turn workbooks into CSV.',
  icon: FileType,
  searchWords: 'save as export delimiter comma semicolon tab tsv csv utf8 utf-8 ansi bom charset excel xlsx',
  blank: { op: 'saveAs', delimiter: ',', encoding: 'utf-8', mark: true },
  form: () => import('./SaveAsForm.tsx'),
  sentence: (step) => `Save ${writeWords(step)}`,
};
