import {
  ArrowDownAZ,
  ChartBar,
  Columns2,
  Copy,
  CopyMinus,
  FolderInput,
  Funnel,
  Hash,
  List,
  type LucideIcon,
  Merge,
  PencilLine,
  Play,
  Replace,
  Scissors,
  ShieldCheck,
  Split,
  Trash2,
  UserMinus,
} from 'lucide-react';
import type { Op } from '../../shared/recipe/recipe.ts';

export { newStep } from './new-step.ts';
export { whatIsMissing } from './what-is-missing.ts';

export interface CatalogEntry {
  title: string;
  /** The usual word for the job, shown in small print. */
  term: string;
  description: string;
  icon: LucideIcon;
  /** Other words that people use for the job. */
  searchWords: string;
  main: boolean;
  /** Follows a count of the rows that the step removed: “312 duplicates”. */
  removedLabel?: string;
}

export const STEP_CATALOG: Record<Op, CatalogEntry> = {
  truncate: {
    title: 'Keep the first rows',
    term: 'truncate',
    description: 'Cut every file down to its first or last rows, or a sample.',
    icon: Scissors,
    searchWords: 'head tail top last shorten limit trim sample random smaller',
    main: true,
    removedLabel: 'cut off',
  },
  suppress: {
    title: 'Remove people on a list',
    term: 'suppress',
    description: 'Take out everyone who unsubscribed, or is on any other list.',
    icon: UserMinus,
    searchWords: 'unsubscribed optout opt out blacklist blocklist bounced exclude scrub subtract vlookup match email',
    main: true,
    removedLabel: 'because of the list',
  },
  dedupe: {
    title: 'Remove duplicates',
    term: 'dedupe',
    description: 'Keep one of each repeated row or e-mail address.',
    icon: CopyMinus,
    searchWords: 'deduplicate unique distinct doubles twice same delete email',
    main: true,
    removedLabel: 'duplicates',
  },
  rename: {
    title: 'Rename files',
    term: 'bulk rename',
    description: 'Type one new name and let the others follow, or use rules.',
    icon: PencilLine,
    searchWords: 'filenames photos pictures date numbering prefix suffix extension lowercase uppercase capitals',
    main: true,
  },
  filter: {
    title: 'Remove unwanted rows',
    term: 'filter',
    description: 'Drop or keep rows with certain words, junk, blanks or bad addresses.',
    icon: Funnel,
    searchWords: 'purge clean delete empty invalid email containing grep extract lines spam',
    main: false,
    removedLabel: 'filtered out',
  },
  sort: {
    title: 'Sort rows',
    term: 'sort',
    description: 'Put rows in order by text, number or date.',
    icon: ArrowDownAZ,
    searchWords: 'alphabetical alphabetise alphabetize arrange ascending descending rank',
    main: false,
  },
  replace: {
    title: 'Find and replace',
    term: 'replace',
    description: 'Change text inside the files, or add text to matching lines.',
    icon: Replace,
    searchWords: 'search substitute swap edit correct fix append prepend end sed',
    main: false,
  },
  merge: {
    title: 'Combine files',
    term: 'merge',
    description: 'Join files under one header, with columns lined up by name.',
    icon: Merge,
    searchWords: 'concatenate append stack consolidate together union pairs',
    main: false,
  },
  split: {
    title: 'Split into smaller files',
    term: 'split',
    description: 'Make a file for every so many rows, or for each value in a column.',
    icon: Split,
    searchWords: 'divide separate chunks parts batches break cut',
    main: false,
  },
  count: {
    title: 'Look for a list of terms',
    term: 'count',
    description: 'Count how often each term occurs, and see which are never found.',
    icon: Hash,
    searchWords: 'search find order numbers keywords log occurrences tally grep missing',
    main: false,
  },
  words: {
    title: 'Count all words',
    term: 'word frequency',
    description: 'See which words are used most.',
    icon: ChartBar,
    searchWords: 'vocabulary common frequent tally text',
    main: false,
  },
  compare: {
    title: 'Compare two files',
    term: 'diff',
    description: 'See the differences between two texts or two tables.',
    icon: Columns2,
    searchWords: 'changes changed versions different reconcile old new pairs',
    main: false,
  },
  check: {
    title: 'Find broken rows',
    term: 'validate',
    description: 'List rows with too many or too few cells, and other damage.',
    icon: ShieldCheck,
    searchWords: 'check verify errors uneven columns corrupt damaged problems',
    main: false,
  },
  move: {
    title: 'Move files',
    term: 'move',
    description: 'Move chosen files to a folder, or sort them into folders by month.',
    icon: FolderInput,
    searchWords: 'organise organize archive tidy year date newest pick list',
    main: false,
  },
  copy: {
    title: 'Copy files',
    term: 'copy',
    description: 'Copy chosen files to a folder and leave the originals in place.',
    icon: Copy,
    searchWords: 'backup collect gather pick random sample',
    main: false,
  },
  trash: {
    title: 'Delete files',
    term: 'trash',
    description: 'Clear out chosen files. Undo brings them back.',
    icon: Trash2,
    searchWords: 'remove bin recycle erase old archives clean',
    main: false,
  },
  list: {
    title: 'Make a list of the files',
    term: 'inventory',
    description: 'Get a table of names, sizes and dates, in pairs if you like.',
    icon: List,
    searchWords: 'index filenames directory listing export group pairing partner',
    main: false,
  },
  run: {
    title: 'Run a program on each file',
    term: 'run',
    description: 'Collect what an approved program prints for each file or pair.',
    icon: Play,
    searchWords: 'command script execute tool batch pairs',
    main: false,
  },
};

export const ALL_OPS = Object.keys(STEP_CATALOG) as Op[];
