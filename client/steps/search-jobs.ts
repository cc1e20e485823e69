import { loose } from '../../shared/loose.ts';
import { ALL_JOBS, JOB_CARDS, type JobName } from './presets.ts';

// So common in what people type that they tell no job from another.
const FILLERS = new Set(
  `a an the my of to in on i and or from for with by into at is are it them that those all some each every only just
  how do can want need please get make up two one file files row rows csv excel data`.split(/\s+/),
);
const REMOVING = new Set(['delete', 'drop', 'rid', 'erase', 'hide', 'strip']);
const SHORTEST_STEM = 4;

function wordsOf(text: string): string[] {
  return (
    loose(text)
      .replaceAll('-', '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).map((word) => (REMOVING.has(word) ? 'remove' : word));
}

/** “comb” fits “combine” while it is being typed, and “combining” fits it too. */
function fits(typed: string, known: string): boolean {
  const stem = typed.replace(/(ing|ed|es|s)$/, '');
  return known.startsWith(stem.length >= SHORTEST_STEM ? stem : typed);
}

const hitsIn = (text: string, typed: string[]): number =>
  typed.filter((word) => wordsOf(text).some((known) => fits(word, known))).length;

/** The jobs that fit most of what was typed, best first. One word of two is no fit: “remove watermark” finds none. */
export function searchJobs(query: string): JobName[] {
  const words = wordsOf(query);
  const telling = words.filter((word) => !FILLERS.has(word));
  const typed = telling.length > 0 ? telling : words;
  const scored = ALL_JOBS.map((job) => {
    const { title, term, description, searchWords } = JOB_CARDS[job];
    return {
      job,
      hits: hitsIn(`${title} ${term} ${description} ${searchWords}`, typed),
      points: hitsIn(`${title} ${term}`, words),
    };
  });
  const most = Math.max(...scored.map(({ hits }) => hits));
  return scored
    .filter(({ hits }) => hits === most && hits > typed.length / 2)
    .sort((a, b) => b.points - a.points)
    .map(({ job }) => job);
}
