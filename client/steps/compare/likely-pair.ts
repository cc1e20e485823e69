type Pair = [before: string, after: string];

const MONTHS = [
  'jan(uary)?',
  'feb(ruary)?',
  'mar(ch)?',
  'apr(il)?',
  'may',
  'june?',
  'july?',
  'aug(ust)?',
  'sep(t|tember)?',
  'oct(ober)?',
  'nov(ember)?',
  'dec(ember)?',
];

const holds = (name: string, words: string): boolean => new RegExp(`(?<![a-z])(${words})(?![a-z])`, 'i').test(name);
const monthOf = (name: string): number => MONTHS.findIndex((month) => holds(name, month));
const yearOf = (name: string): number => Number(/(?<!\d)20\d\d(?!\d)/.exec(name)?.[0]);
const ageOf = (name: string): number =>
  Number(holds(name, 'old|before|last|previous|original')) - Number(holds(name, 'new|after|this|current|updated'));

function isReversed([a, b]: Pair): boolean {
  if (ageOf(a) !== ageOf(b)) return ageOf(a) < ageOf(b);
  if (monthOf(a) < 0 || monthOf(b) < 0) return false;
  if (yearOf(a) - yearOf(b)) return yearOf(a) > yearOf(b);
  // December comes before January, unless both say that they are of one year.
  return yearOf(a) === yearOf(b) ? monthOf(a) > monthOf(b) : (monthOf(b) - monthOf(a) + 12) % 12 > 6;
}

/** Two files in the order that their names suggest, unless one was chosen. Among more, the person must say. */
export function likelyPair(paths: string[], areInOrder: boolean): Pair {
  if (paths.length !== 2) return ['', ''];
  const [a, b] = paths;
  return !areInOrder && isReversed([a, b]) ? [b, a] : [a, b];
}
