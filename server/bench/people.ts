import { seededRandom } from '../work/random.ts';
import { generated, type Random } from './data.ts';
import type { Bench } from './harness.ts';

const SYLLABLES =
  'al an ber cor da del en far gan har il jo kin lor ma mon nel or pen ra ros sa ston ter ul van wick yan zo bri'.split(
    ' ',
  );
const LETTERS = 'ABDEFGHJLNPQRSTUWXYZ';
/** One row in this many is an earlier person again. */
export const REPEAT_EVERY = 10;

const below = (random: Random, limit: number): number => Math.floor(random() * limit);

/** One of so many words, of which a few are very common, as names are. */
function word(random: Random, words: number, salt: number): string {
  let text = '';
  for (let rest = Math.floor(words ** random()) * 7 + salt + 30; rest > 0; rest = Math.floor(rest / SYLLABLES.length)) {
    text += SYLLABLES[rest % SYLLABLES.length];
  }
  return text[0].toUpperCase() + text.slice(1);
}

/** Each two numbers share a home. One home in twenty has one surname, and one in a hundred one postcode. */
function cellsOf(person: number): string[] {
  const [home, own] = [seededRandom((person >> 1) * 7919 + 1), seededRandom(-person * 104_729 - 1)];
  const letter = (): string => LETTERS[below(home, LETTERS.length)];
  const [firstName, surname] = [word(own, 5000, (person % 2) + 1), word(home, 300_000, 3)];
  const postcode = `${letter()}${letter()}${1 + below(home, 20)} ${below(home, 10)}${letter()}${letter()}`;
  return [
    firstName,
    surname,
    `${firstName}.${below(own, 1e7).toString(36)}@example.com`.toLowerCase(),
    `0${1e9 + below(home, 9e9)}`,
    `${1 + below(home, 200)} ${word(home, 50_000, 4)} Street`,
    word(home, 1000, 5),
    home() < 0.01 ? 'AB1 2CD' : postcode,
    new Date(below(own, 60 * 365) * 86_400_000 - 1e12).toISOString().slice(0, 10),
  ];
}

/** A list of people in households, with repeats that each have a slip in the surname, a short street and a blank. */
export const people = (bench: Bench, rows: number): string =>
  generated(
    bench,
    'people.csv',
    { header: 'ID,First name,Surname,Email,Phone,Address,Town,Postcode,Born\n', rows },
    (row, random) => {
      if (row % REPEAT_EVERY !== REPEAT_EVERY - 1) return [row + 1, ...cellsOf(row)].join();
      const cells = cellsOf(below(random, row / REPEAT_EVERY) * REPEAT_EVERY + below(random, REPEAT_EVERY - 1));
      cells[1] = cells[1].slice(0, 2) + cells[1].slice(3);
      cells[4] = cells[4].replace('Street', 'St');
      cells[2 + below(random, 6)] = '';
      return [row + 1, ...cells].join();
    },
  );
