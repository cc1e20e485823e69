import type { RuleInput } from '../../../shared/recipe/rules.ts';
import { NO_LIST } from '../lists/no-list.ts';
import { likelySeparator } from './likely-separator.ts';

interface RuleChoice {
  title: string;
  hint: string;
  rule: RuleInput;
}

const choice = (title: string, hint: string, rule: RuleInput): RuleChoice => ({ title, hint, rule });

/** What “Add a rule” offers for files of these names. Some are the same rule with another start. */
export const ruleChoices = (names: string[]): RuleChoice[] => [
  choice('Replace or remove text', 'IMG_12 → Trip_12', { rule: 'replace', find: '', with: '' }),
  choice('Add text', 'report → report final', { rule: 'add', text: '', at: 'end' }),
  choice('Drop characters from one end', 'invoice_a81f → invoice', { rule: 'remove', count: 1, from: 'end' }),
  choice('Number the files', 'Scan → Scan 001', { rule: 'template', text: '{name} {n:3}' }),
  choice('Rewrite the date in the name', '23 Apr 2021 → 2021-04-23', { rule: 'date', format: 'yyyy-MM-dd' }),
  choice('Name photos by when they were taken', 'IMG_12 → 2015-07-04 174944', {
    rule: 'template',
    text: '{taken:yyyy-MM-dd HHmmss}',
  }),
  choice('Keep or reorder parts', 'north_draft_2021 → north_2021', {
    rule: 'keepParts',
    separator: likelySeparator(names),
    parts: [],
  }),
  choice('Change capitals', 'REPORT → Report', { rule: 'case', to: 'title' }),
  choice('Shorten long names', 'The ending, such as .pdf, stays', { rule: 'shorten', max: 100 }),
  choice('Count the number up or down', 'page 07 → page 08', { rule: 'increment', by: 1 }),
  choice('Put zeros before the number', 'page 7 → page 007', { rule: 'increment', by: 0, digits: 3 }),
  choice('Build a new name', 'From the old name, a number, a folder, a date', { rule: 'template', text: '{name}' }),
  choice('Use a word inside the file', 'scan → INV-2041', { rule: 'content', startsWith: '' }),
  choice('Take names from a spreadsheet', 'Two columns: old name, new name', {
    rule: 'map',
    list: NO_LIST,
    keepEnding: true,
  }),
  choice('Change the ending', '.jpeg → .jpg', { rule: 'replace', find: '', with: '', part: 'extension' }),
];
