import type { ProblemCode } from './problems.ts';

const WORDS: Partial<Record<ProblemCode, string>> = {
  'stray-quote': 'Text after a closing quote',
  'bad-bytes': 'Damaged characters',
  'unclosed-quote': 'A quote never closes, so the rest cannot be checked',
  'empty-file': 'The file is empty',
  'too-large': 'Too large to read',
  'protected-workbook': 'The workbook has a password',
};

/** What `check` found, in words. */
export function flawWords(code: string, cells: number, usualCells: number): string {
  if (code !== 'uneven-row') return WORDS[code as ProblemCode] ?? 'The file cannot be read';
  const [found, usual] = [cells, usualCells].map((count) => count.toLocaleString('en'));
  return `Too ${cells > usualCells ? 'many' : 'few'} cells: ${found} instead of ${usual}`;
}
