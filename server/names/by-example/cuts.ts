import { runsOf } from '../../sources/runs.ts';
import { charactersOf } from '../characters.ts';
import { commonStart, type Gap, type Guess, isInsideWord, isWord, RULE, separatorsOf } from './guess.ts';

const MOST_PARTS = 12;
const INSIDE_WORD = 4;
const SHORTEST_LIMIT = 8;

function removal(from: string, count: number, end: 'start' | 'end'): Guess {
  const cutOf = (stem: string): number => (end === 'start' ? count : stem.length - count);
  const removedFrom = (stem: string): string => (end === 'start' ? stem.slice(0, count) : stem.slice(-count));
  // A cut should fall at the same kind of place in every name: at the same mark, or inside a word.
  const outline = (stem: string): string => {
    const edge = removedFrom(stem).at(end === 'start' ? -1 : 0) ?? '';
    return `${isWord(edge) || edge} ${isInsideWord(stem, cutOf(stem))} ${stem.length > count}`;
  };
  const expected = outline(from);
  return {
    rule: { rule: 'remove', count: charactersOf(removedFrom(from)).length, from: end },
    cost: RULE + 1.5 + (isInsideWord(from, cutOf(from)) ? INSIDE_WORD : 0),
    misfits: (stem) => outline(stem) !== expected,
  };
}

/** Cuts after which the name's new edge is a piece of the wanted name. */
export function* removals({ from, to, name }: Gap): Generator<Guess> {
  const [old, wanted] = [from.toLowerCase(), to.toLowerCase()];
  for (let cut = 1; cut < from.length; cut++) {
    const [before, after] = [old.slice(0, cut), old.slice(cut)];
    if (isInsideWord(from, cut)) {
      if (wanted.startsWith(after) || (after.length > 1 && wanted.endsWith(after))) yield removal(from, cut, 'start');
      if (wanted.endsWith(before) || wanted === before) yield removal(from, from.length - cut, 'end');
      continue;
    }
    const [last, next] = [runsOf(before).at(-1) ?? '', runsOf(after)[0]];
    if (wanted.includes(next) || /^\d/.test(next)) yield removal(from, cut, 'start');
    if (wanted.includes(last) || /^\d/.test(last)) yield removal(from, from.length - cut, 'end');
  }
  if (to.length >= SHORTEST_LIMIT && commonStart(from, to) === to.length) {
    const max = charactersOf(to + name.extension).length;
    const isRound = max % 5 === 0 || to.length % 5 === 0;
    yield { rule: { rule: 'shorten', max }, cost: RULE + (isInsideWord(from, to.length) ? 3 : 7) - (isRound ? 1 : 0) };
  }
}

/** The parts that the wanted name holds, in its order. */
function partsInOrder(parts: string[], to: string): number[] {
  const wanted = to.toLowerCase();
  const order: number[] = [];
  for (let at = 0; at < wanted.length; ) {
    const fitting = parts
      .map((part, index) => ({ text: part.toLowerCase(), number: index + 1 }))
      .filter(({ text, number }) => text !== '' && !order.includes(number) && wanted.startsWith(text, at))
      .filter(({ text }) => !isInsideWord(wanted, at) && !isInsideWord(wanted, at + text.length))
      .sort((a, b) => b.text.length - a.text.length)[0];
    if (fitting) order.push(fitting.number);
    at += fitting?.text.length ?? 1;
  }
  return order;
}

export function* partChoices({ from, to }: Gap): Generator<Guess> {
  for (const separator of separatorsOf(from)) {
    const all = from.split(separator);
    if (all.length > MOST_PARTS) continue;
    const numbers = all.map((_, index) => index + 1);
    const choices = [
      partsInOrder(all, to),
      numbers.toReversed(),
      ...numbers.map((only) => [only]),
      ...numbers.map((dropped) => numbers.filter((number) => number !== dropped)),
    ];
    for (const parts of choices.filter((choice) => choice.length > 0)) {
      const keepsLast = parts.includes(all.length);
      yield {
        rule: { rule: 'keepParts', separator, parts },
        cost: RULE + 0.5 + parts.length * 0.3 + (all.includes('') ? 2 : 0) + (/[([]/.test(separator) ? 4 : 0),
        finds: (stem) => stem.includes(separator),
        misfits(stem) {
          const count = stem.split(separator).length;
          return count > 1 && count !== all.length && (keepsLast || parts.length > 1);
        },
      };
    }
  }
}
