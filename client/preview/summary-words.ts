import type { Summary } from '../../shared/api/plans.ts';
import type { Op, RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { STEP_CATALOG } from '../steps/catalog.ts';
import { countOf, formatBytes, formatNumber } from '../ui/format.ts';

export type Tense = 'future' | 'past';

const be = (count: number, tense: Tense): string => (tense === 'future' ? 'will be' : count === 1 ? 'was' : 'were');

const partOf = (part: number, whole: number, noun: string): string =>
  part < whole ? `${formatNumber(part)} of ${countOf(whole, noun)}` : countOf(part, noun);

/** The files that take part: neither blocked nor skipped. */
export const workedOn = ({ files }: Summary): number => files.changed + files.unchanged + files.removed;

export const changedCount = ({ files }: Summary): number => files.changed + files.created + files.removed;

function rowWords(ops: Op[], summary: Summary, tense: Tense): string[] {
  const { rowsIn, rowsOut, steps } = summary;
  // Other steps change or make files too, so only without them does the count belong to the rows.
  const files = ops.every((op) => STEP_KINDS[op] === 'row') ? countOf(changedCount(summary), 'file') : undefined;
  const words: string[] = [];
  const say = (subject: string, count: number, verb: string, link: string): void => {
    const where = files && words.length === 0 ? ` ${link} ${files}` : '';
    words.push(`${subject} ${be(count, tense)} ${verb}${where}`);
  };
  if (rowsIn === null) {
    words.push(
      `${countOf(rowsOut, 'row')} ${be(rowsOut, tense)} kept in ${countOf(workedOn(summary), 'file')}, and the rest removed`,
    );
  } else if (rowsIn > rowsOut) {
    say(partOf(rowsIn - rowsOut, rowsIn, 'row'), rowsIn - rowsOut, 'removed', 'from');
  }
  // A row that two steps edit is counted by both, so the largest count is all that is sure.
  const edits = steps.map(({ edited }) => edited).filter((count) => count > 0);
  const edited = Math.max(0, ...edits);
  if (edited > 0) say(`${edits.length > 1 ? 'At least ' : ''}${countOf(edited, 'row')}`, edited, 'edited', 'in');
  if (ops.some((op) => STEP_CATALOG[op].changes === 'order') && changedCount(summary) > 0)
    say('The rows', rowsOut, 'sorted', 'in');
  if (ops.some((op) => STEP_CATALOG[op].changes === 'columns') && changedCount(summary) > 0)
    say('The columns', 2, 'changed', 'in');
  return words;
}

function fileWords(ops: Op[], select: RecipeInput['select'], summary: Summary, tense: Tense): string[] {
  const { files, selected, commands } = summary;
  const last = ops.findLast((op) => STEP_KINDS[op] !== 'row') ?? ops[0];
  const failure = summary.notes.find(({ code }) => code === 'program-failed');
  // It may never have started.
  if (failure) return [failure.message.split('. ')[0]];
  if (commands?.total) {
    return [
      `The program ${tense === 'future' ? 'will run' : 'ran'} ${['once', 'twice'][commands.total - 1] ?? countOf(commands.total, 'time')}`,
    ];
  }
  if (STEP_KINDS[last] === 'output') {
    const made = `${countOf(files.created, 'new file')} ${be(files.created, tense)} made`;
    return files.created > 0 ? [`${made} from ${countOf(workedOn(summary), 'file')}`] : [];
  }
  const verbs = [...new Set(ops.flatMap((op) => STEP_CATALOG[op].fileVerb ?? []))];
  const count = last === 'trash' ? files.removed : ops.includes('copy') ? files.created : files.changed;
  if (verbs.length === 0 || count === 0) return [];
  // A file whose rows change counts as changed even if its name stays.
  const verb = STEP_KINDS[ops[0]] === 'row' && last === 'rename' ? 'changed or renamed' : verbs.join(' and ');
  if (select?.copies) {
    const size = count === selected.files ? ` (${formatBytes(selected.bytes)})` : '';
    return [
      `${countOf(count, 'copy', 'copies')}${size} ${be(count, tense)} ${verb}`,
      `One of each ${tense === 'future' ? 'stays' : 'stayed'} where it ${tense === 'future' ? 'is' : 'was'}`,
    ];
  }
  return [
    `${partOf(count, selected.files, select?.kind === 'folders' ? 'folder' : 'file')} ${be(count, tense)} ${verb}`,
  ];
}

/** What a job does, in one or more sentences without their full stops. The first can stand alone. */
export function summaryWords({ steps, select }: RecipeInput, summary: Summary, tense: Tense): string[] {
  const ops = steps.map(({ op }) => op);
  const ofRows = ops.some((op) => STEP_KINDS[op] === 'row') ? rowWords(ops, summary, tense) : [];
  const words = [...ofRows, ...fileWords(ops, select, summary, tense)];
  if (words.length > 0) return words;
  // Such as by another separator, which touches no cell.
  const changed = changedCount(summary);
  if (changed > 0) return [`${countOf(changed, 'file')} ${be(changed, tense)} changed`];
  return [tense === 'future' ? 'Nothing will change' : 'Nothing was changed'];
}
