import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { RowStep } from '../../../shared/recipe/row-steps.ts';
import { listName } from '../lists/lists.ts';
import { MATCH_KINDS, type MatchKind } from './suppress/probes.ts';

/** What is known about a removed row, beyond its step. */
export interface Removal {
  /** The two numbers of the step's own in its mark. */
  detail: number;
  reference: number;
  /** The names of the cells that the step looked at; none for whole rows. */
  columns: string[];
  label: string | undefined;
  /** Of a duplicate: the file of the row that stays, if it is another. */
  otherFile: string | undefined;
}

const rows = (count: number): string => (count === 1 ? 'row' : `${count.toLocaleString('en')} rows`);
const inWords = new Intl.ListFormat('en-GB');

const HOW_LISTED: Record<MatchKind, string> = {
  value: 'On',
  domain: 'Its domain is on',
  md5: 'Its MD5 hash is on',
  sha256: 'Its SHA-256 hash is on',
};

function truncateReason(step: StepOf<'truncate'>): string {
  if (step.rows === 0) return 'No rows are kept';
  if (step.from === 'random') return `Not among the ${step.rows.toLocaleString('en')} picked at random`;
  return step.from === 'start' ? `After the first ${rows(step.rows)}` : `Before the last ${rows(step.rows)}`;
}

/** What is so of a row that passes the test, and of one that does not. */
function filterClauses({ test }: StepOf<'filter'>, label: string | undefined): [string, string] {
  if ('contains' in test) return [`contains “${label}”`, `contains nothing on ${listName(test.contains)}`];
  if ('regex' in test) return [`fits the pattern ${test.regex}`, `does not fit the pattern ${test.regex}`];
  if ('repeats' in test) {
    const run = `letter or digit ${test.repeats} times running`;
    return [`has a ${run}`, `has no ${run}`];
  }
  if (test.is === 'uneven') return ['has more or fewer cells than the header', 'has as many cells as the header'];
  return test.is === 'blank'
    ? ['is blank', 'is not blank']
    : ['is not a valid e-mail address', 'is a valid e-mail address'];
}

/** Why a row was removed. Row numbers have no thousands marks, as in Excel. */
export function reasonFor(step: RowStep, { detail, reference, columns, label, otherFile }: Removal): string {
  switch (step.op) {
    case 'truncate':
      return truncateReason(step);
    case 'suppress':
      if (step.keep === 'listed') return `Not on ${listName(step.list)}`;
      return `${HOW_LISTED[MATCH_KINDS[detail]]} ${listName(step.list)}, row ${reference}`;
    case 'dedupe': {
      const same = columns.length > 0 ? `Same ${inWords.format(columns)} as` : 'Same as';
      return `${same} row ${reference}${otherFile ? ` of ${otherFile}` : ''}`;
    }
    case 'filter': {
      const isWholeRow = columns.length === 0 || ('is' in step.test && step.test.is === 'uneven');
      return `${isWholeRow ? 'The row' : `Its ${columns[0]}`} ${filterClauses(step, label)[step.action === 'remove' ? 0 : 1]}`;
    }
    case 'sort':
    case 'replace':
      throw new Error(`${step.op} removes no rows`);
  }
}
