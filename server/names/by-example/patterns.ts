import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { runsOf } from '../../sources/runs.ts';
import { type Gap, type Guess, isWord, PATTERN, separatorsOf, writingCost } from './guess.ts';

const MOST_GROUPS = 9;

function pattern(find: string, put: string, extraCost = 0): Guess {
  let compiled: RegExp | undefined;
  return {
    rule: { rule: 'replace', find, with: put, regex: true, matchCase: true, part: 'name' },
    cost: PATTERN + extraCost,
    finds(stem) {
      compiled ??= new RegExp(find, 'u');
      return compiled.test(stem);
    },
  };
}

const asReplacement = (text: string): string => text.replaceAll('$', '$$$$');

/** `keepParts` counts from the start, so it cannot reach the last part, or all but one, in names of any length. */
function* aroundSeparator(separator: string, joiners: string[]): Generator<Guess> {
  const mark = escapePattern(separator);
  yield pattern(`^.*?${mark}`, '');
  yield pattern(`^.*${mark}`, '', 0.1);
  yield pattern(`^(.*)${mark}.*$`, '$1');
  for (const joiner of joiners) {
    const extraCost = joiner === separator ? 0.5 : 3;
    yield pattern(`^(.*)${mark}(.*)$`, `$2${joiner}$1`, extraCost);
    yield pattern(`^(.*?)${mark}(.*)$`, `$2${joiner}$1`, extraCost + 0.1);
    if (joiner !== separator) yield pattern(`^(.*?)${mark}`, `$1${joiner}`, extraCost);
  }
}

/** Takes the whole name apart into words and numbers, and builds the wanted name from them. */
function* rebuilt(gap: Gap): Generator<Guess> {
  const old = runsOf(gap.from);
  const wanted = runsOf(gap.to);
  const kept = old.filter((run, at) => isWord(run) && wanted.includes(run) && old.indexOf(run) === at);
  if (kept.length === 0 || kept.length > MOST_GROUPS) return;
  const pieces = old.map((run, at) => {
    if (!isWord(run)) return escapePattern(run);
    const kind = /^\d/.test(run) ? String.raw`\d+` : String.raw`\p{L}+`;
    return kept.includes(run) && old.indexOf(run) === at ? `(${kind})` : kind;
  });
  // Two digits, since a digit may follow.
  const put = wanted.map((run, at) => {
    if (!kept.includes(run)) return asReplacement(run);
    return `$${/^\d/.test(wanted[at + 1] ?? '') ? '0' : ''}${kept.indexOf(run) + 1}`;
  });
  const written = wanted.filter((run) => !kept.includes(run)).join('');
  yield pattern(`^${pieces.join('')}$`, put.join(''), 16 + writingCost(written, gap));
}

/** Everyday changes that no plainer rule can make. */
export function* patterns(gap: Gap): Generator<Guess> {
  const { from, to } = gap;
  const joiners = separatorsOf(to).map(asReplacement);
  const guesses = [
    pattern(String.raw`^\d+[-_. ]*`, '', -0.5),
    pattern(String.raw`[-_. ]*\d+$`, '', -0.5),
    pattern(String.raw` *\([^)]*\)`, '', -4.5),
    pattern(String.raw` *\[[^\]]*\]`, '', -4.5),
    pattern(String.raw`^\D+`, '', 0.5),
    pattern(String.raw`[^\p{L}\p{N} _-]`, '', 2),
    ...separatorsOf(from).flatMap((separator) => [...aroundSeparator(separator, joiners)]),
    ...joiners.flatMap((joiner) => [
      pattern(String.raw`(\p{Ll})(\p{Lu})`, `$1${joiner}$2`),
      pattern(String.raw`(\p{L})(\d)`, `$1${joiner}$2`),
      pattern(String.raw`(\d)(\p{L})`, `$1${joiner}$2`),
      pattern(String.raw`[^\p{L}\p{N}]+`, joiner, 1),
    ]),
    ...rebuilt(gap),
  ];
  yield* guesses.filter((guess) => guess.finds?.(from));
}
