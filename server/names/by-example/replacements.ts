import { diffArrays } from 'diff';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { runsOf } from '../../sources/runs.ts';
import {
  commonStart,
  type Gap,
  type Guess,
  isInsideWord,
  isWord,
  PATTERN,
  RULE,
  separatorsOf,
  writingCost,
} from './guess.ts';

const INSIDE_WORD = 5;
const MOST_HUNKS = 6;

/** Runs `start` to `end` of the old name become `text`. */
interface Hunk {
  start: number;
  end: number;
  text: string;
}

function placesOf(stem: string, find: string): number[] {
  const [text, sought] = [stem.toLowerCase(), find.toLowerCase()];
  const places: number[] = [];
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length)) places.push(at);
  return places;
}

function literal(gap: Gap, find: string, put: string, extraCost = 0): Guess {
  const cutsWord = (stem: string): boolean =>
    placesOf(stem, find).some((at) => isInsideWord(stem, at) || isInsideWord(stem, at + find.length));
  const exampleCutsWord = cutsWord(gap.from);
  const words = runsOf(find).filter(isWord);
  const numbers = words.filter((word) => /^\d/.test(word));
  return {
    rule: { rule: 'replace', find, with: put, regex: false, matchCase: false, part: 'name' },
    cost: RULE + extraCost + words.length * 0.2 + numbers.length + writingCost(put, gap),
    finds: (stem) => placesOf(stem, find).length > 0,
    // A cut inside a word is meant for one place.
    misfits: (stem) =>
      exampleCutsWord ? placesOf(stem, find).length !== placesOf(gap.from, find).length : cutsWord(stem),
  };
}

function anchored(gap: Gap, find: string, put: string, end: 'start' | 'end'): Guess {
  const pattern = end === 'start' ? `^${escapePattern(find)}` : `${escapePattern(find)}$`;
  const replacement = put.replaceAll('$', '$$$$');
  return {
    rule: { rule: 'replace', find: pattern, with: replacement, regex: true, matchCase: false, part: 'name' },
    cost: literal(gap, find, put, PATTERN - RULE).cost,
    finds: (stem) => stem.toLowerCase()[end === 'start' ? 'startsWith' : 'endsWith'](find.toLowerCase()),
  };
}

function differences(old: string[], wanted: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(old, wanted)) {
    if ((added || removed) && hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, text: '' });
    if (!added) at += value.length;
    if (added) hunks[hunks.length - 1].text += value.join('');
    if (removed) hunks[hunks.length - 1].end = at;
  }
  return hunks.slice(0, MOST_HUNKS);
}

/** What is left when the two names' common start and end are taken away. */
function middle(old: string[], wanted: string[]): Hunk {
  const start = commonStart(old, wanted);
  const tail = commonStart(old.slice(start).reverse(), wanted.slice(start).reverse());
  return { start, end: old.length - tail, text: wanted.slice(start, wanted.length - tail).join('') };
}

/** Each hunk, and each joined with those that only marks part it from. */
function withNeighbours(hunks: Hunk[], old: string[]): Hunk[] {
  const all: Hunk[] = [];
  let open: Hunk[] = [];
  for (const hunk of hunks) {
    const between = old.slice(open[0]?.end ?? 0, hunk.start);
    const joinable = between.some(isWord) ? [] : open;
    open = [
      hunk,
      ...joinable.map(({ start, text }) => ({ start, end: hunk.end, text: text + between.join('') + hunk.text })),
    ];
    all.push(...open);
  }
  return all;
}

function* replacing(gap: Gap, old: string[], { start, end, text }: Hunk, extraCost: number): Generator<Guess> {
  const find = old.slice(start, end).join('');
  const [before = '', after = ''] = [old[start - 1], old[end]];
  if (find) yield literal(gap, find, text, extraCost);
  if (before) yield literal(gap, before + find, before + text, extraCost + 0.1);
  if (after) yield literal(gap, find + after, text + after, extraCost + 0.1);
  if (find && extraCost === 0 && start === 0) yield anchored(gap, find, text, 'start');
  if (find && extraCost === 0 && end === old.length) yield anchored(gap, find, text, 'end');
}

export function* replacements(gap: Gap): Generator<Guess> {
  const [old, wanted] = [runsOf(gap.from), runsOf(gap.to)];
  for (const hunk of [middle(old, wanted), ...withNeighbours(differences(old, wanted), old)]) {
    yield* replacing(gap, old, hunk, 0);
  }
  const characters = [...gap.from];
  yield* replacing(gap, characters, middle(characters, [...gap.to]), INSIDE_WORD);
  for (const find of separatorsOf(gap.from)) {
    for (const put of ['', ...separatorsOf(gap.to)]) if (find !== put) yield literal(gap, find, put);
  }
}
