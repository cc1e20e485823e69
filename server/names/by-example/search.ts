import { asLikely } from '../../learning/rivals.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import type { NewName } from '../new-name.ts';
import { type ListlessRule, runRule } from '../rules/index.ts';
import { editPart } from '../rules/part.ts';
import { replacer } from '../rules/replace.ts';
import { partChoices, removals } from './cuts.ts';
import { distance } from './distance.ts';
import { type Gap, type Guess, RULE, type Way } from './guess.ts';
import { counts, dates } from './numbers.ts';
import { patterns } from './patterns.ts';
import { replacements } from './replacements.ts';
import { templates } from './templates.ts';

const MOST_RULES = 5;
const ATTEMPTS_KEPT = 14;
const GUESSES_TRIED = 250;
const EXAMPLES_GUESSED_FROM = 2;
/** Bounds a hopeless search by work and not by time, so that the same examples always give the same rules. */
const MOST_WORK = 50_000_000;
const WORK_PER_GUESS = 6000;
const COST_PER_CHARACTER_LEFT = 1.2;

// What it costs when this holds for all of the other files.
const MISFIT = 24;
const NOT_FOUND = 5;
const NEVER_FOUND = 12;

export interface Goal extends Pick<Gap, 'original' | 'ownWords' | 'taken'> {
  stem: string;
}

/** Some rules, and the names after them. */
interface Attempt {
  rules: ListlessRule[];
  cost: number;
  examples: NewName[];
  /** Files that are no examples. A rule that suits them too is more likely meant. */
  others: NewName[];
  /** How many of the rules find their text in one file only. */
  oneOffs: number;
}

/** An attempt whose last rule has not yet run on `others`. */
type Lead = Attempt & { left: number };

export async function after(names: NewName[], rule: ListlessRule): Promise<NewName[]> {
  const copies = names.map((name) => ({ ...name, warnings: [] }));
  if (rule.rule === 'replace') {
    // These patterns are our own and cannot run away, and the time limit would cost a thread for each guess.
    const replace = replacer(rule);
    for (const name of copies) editPart(name, rule.part, replace);
  } else await runRule(copies, rule, { progress: NO_PROGRESS });
  return copies;
}

function* cases(): Generator<Guess> {
  for (const to of ['lower', 'upper', 'title'] as const)
    yield { rule: { rule: 'case', to, part: 'name' }, cost: RULE - 2 };
}

function guessesFor({ examples }: Attempt, goals: Goal[]): Guess[] {
  const gaps = examples
    .map((name, at): Gap => ({ ...goals[at], name, from: name.stem, to: goals[at].stem }))
    .filter(({ from, to }) => from !== to);
  // The newest example is the one that the earlier guess got wrong.
  const all = gaps
    .slice(-EXAMPLES_GUESSED_FROM)
    .flatMap((gap) =>
      [templates, dates, cases, counts, replacements, partChoices, removals, patterns].flatMap((kind) => [
        ...kind(gap),
      ]),
    );
  const cheapest = new Map(all.sort((a, b) => b.cost - a.cost).map((guess) => [JSON.stringify(guess.rule), guess]));
  return [...cheapest.values()].sort((a, b) => a.cost - b.cost).slice(0, GUESSES_TRIED);
}

function doubt({ misfits, finds }: Guess, { examples, others }: Attempt): { cost: number; oneOff: boolean } {
  const count = (names: NewName[], test: Guess['finds']): number => names.filter(({ stem }) => test?.(stem)).length;
  const found = finds ? count(others, finds) : others.length;
  const oneOff = finds !== undefined && found + count(examples, finds) === 1;
  if (others.length === 0) return { cost: 0, oneOff };
  const cost = (count(others, misfits) * MISFIT + (others.length - found) * NOT_FOUND) / others.length;
  return { cost: cost + (oneOff ? NEVER_FOUND : 0), oneOff };
}

/** Measured for the examples that guesses come from. Any other that is wrong only counts as wrong. */
function distanceLeft(examples: NewName[], goals: Goal[], work: { done: number }): number {
  const wrong = examples.map(({ stem }, at) => [stem, goals[at].stem]).filter(([from, to]) => from !== to);
  const measured = wrong.slice(-EXAMPLES_GUESSED_FROM);
  work.done += measured.reduce((sum, [from, to]) => sum + from.length * to.length, 0);
  const total = measured.reduce((sum, [from, to]) => sum + distance(from, to), 0);
  return total && ((total / measured.length) * wrong.length) / goals.length;
}

async function leadsFrom(attempt: Attempt, goals: Goal[], costToBeat: number, work: { done: number }): Promise<Lead[]> {
  const leads: Lead[] = [];
  for (const guess of guessesFor(attempt, goals)) {
    if (attempt.cost + guess.cost >= costToBeat || work.done > MOST_WORK) break;
    const doubted = doubt(guess, attempt);
    const cost = attempt.cost + guess.cost + doubted.cost;
    const oneOffs = attempt.oneOffs + Number(doubted.oneOff);
    // A rule for each example would only repeat what was typed.
    const writes = 'with' in guess.rule && /[\p{L}\p{N}]/u.test(guess.rule.with);
    const isMemorised = (oneOffs > 1 && goals.length > 1) || (doubted.oneOff && writes && attempt.others.length > 0);
    if (cost >= costToBeat || isMemorised) continue;
    work.done += WORK_PER_GUESS + goals.length * goals[0].stem.length * 10;
    const examples = await after(attempt.examples, guess.rule);
    if (examples.some(({ problem, stem }) => problem || stem === '')) continue;
    if (examples.every(({ stem }, at) => stem === attempt.examples[at].stem)) continue;
    const left = distanceLeft(examples, goals, work);
    leads.push({ rules: [...attempt.rules, guess.rule], cost, examples, others: attempt.others, oneOffs, left });
  }
  return leads;
}

async function followed(lead: Lead): Promise<Attempt> {
  return { ...lead, others: await after(lead.others, lead.rules[lead.rules.length - 1]) };
}

const textsAfter = ({ examples, others }: Attempt): Way['texts'] =>
  [...examples, ...others].map(({ stem, problem, warnings }) => (problem || warnings.length > 0 ? undefined : stem));

/** The most promising leads, one for each set of names that was not reached more cheaply before. */
function shortlist(leads: Lead[], reached: Map<string, number>): Lead[] {
  const promise = ({ cost, left }: Lead): number => cost + left * COST_PER_CHARACTER_LEFT;
  const kept: Lead[] = [];
  for (const lead of leads.sort((a, b) => promise(a) - promise(b))) {
    const key = lead.examples.map(({ stem }) => stem).join('/');
    if (lead.cost >= (reached.get(key) ?? Infinity)) continue;
    reached.set(key, lead.cost);
    if (kept.push(lead) === ATTEMPTS_KEPT) break;
  }
  return kept;
}

/** A beam search, a rule at a time, for rules that give every example its stem, and cost little more than the best. */
export async function searchRules(
  examples: NewName[],
  goals: Goal[],
  others: NewName[],
  weigh: (way: Way) => Way[],
  mostCost: number,
): Promise<Way[]> {
  let attempts: Attempt[] = [{ rules: [], cost: 0, examples, others, oneOffs: 0 }];
  const ways: Way[] = [];
  let costToBeat = mostCost;
  const reached = new Map<string, number>();
  const work = { done: 0 };
  for (let length = 1; length <= MOST_RULES; length++) {
    const open: Lead[] = [];
    for (const attempt of attempts) {
      if (work.done > MOST_WORK) return ways;
      for (const lead of await leadsFrom(attempt, goals, costToBeat, work)) {
        if (lead.left > 0) open.push(lead);
        else if (lead.cost < costToBeat) {
          ways.push(...weigh({ rules: lead.rules, cost: lead.cost, texts: textsAfter(await followed(lead)) }));
          costToBeat = Math.min(costToBeat, (ways.at(-1)?.cost ?? Infinity) + asLikely(goals.length));
        }
      }
    }
    const hopeful = open.filter(({ cost }) => cost + RULE / 2 < costToBeat);
    attempts = await Promise.all(shortlist(hopeful, reached).map(followed));
  }
  return ways;
}
