const words = (text: string): Set<string> => new Set(text.split(' '));

/** They belong to the surname that follows. */
const PARTICLES = words('van von der den de del della di da das do dos du la le ten ter bin binti ibn zu y');
/** These too, but they keep a capital. */
const SURNAME_STARTS = words('st mac mc al el');
const TITLES = words('mr mrs ms miss mx dr prof sir dame rev revd fr herr frau mme mlle');
const LETTERS = ['II', 'III', 'IV', 'PhD', 'MD', 'MBA', 'CPA', 'OBE', 'MBE', 'CBE', 'DDS'];
const SUFFIXES = words(`jr sr jnr snr esq ${LETTERS.join(' ').toLowerCase()}`);

const bare = (word: string): string => word.toLowerCase().replace(/[.,]/g, '');

/** Mac is left alone: Macdonald is as right as MacDonald, and Machado is no Scot. */
const capitalised = (word: string): string =>
  word
    .replace(/(?<=^|[-.("“/]|(?:^|-)\p{L}['’]|^['‘])\p{L}/gu, (letter) =>
      letter === 'ß' ? letter : letter.toUpperCase(),
    )
    .replace(/(?<=(?:^|-)Mc)\p{L}(?=\p{L})/gu, (letter) => letter.toUpperCase());

/** A name that mixes capitals and small letters was typed with care, and stays. */
export function nameCase(text: string): string {
  if (/\p{Lu}/u.test(text) && /(?!ß)\p{Ll}/u.test(text)) return text;
  // Lower-casing would give the Turkish İ a second dot.
  const parts = text
    .replace(/(?<=\p{L})İ/gu, 'i')
    .replace(/[^İ]+/g, (run) => run.toLowerCase())
    .split(/(\s+)/);
  const [first, last] = [parts.findIndex(Boolean), parts.findLastIndex(Boolean)];
  return parts
    .map((word, at) => {
      const letters = at > first && at === last && LETTERS.find((each) => each.toLowerCase() === word);
      // At either end, Van, Di and Le are names.
      const isSmall =
        at > first && at < last && (PARTICLES.has(word) || word === 'and') && !parts[at - 2].endsWith(',');
      return letters || (isSmall ? word : capitalised(word));
    })
    .join('');
}

export interface NameParts {
  /** With any middle names. */
  first: string;
  last: string;
  /** The name could as well be divided elsewhere. */
  isGuess: boolean;
}

function withoutTitles(names: string[]): string[] {
  const start = names.findIndex((word) => !TITLES.has(bare(word)) && !/^(?:&|and)$/i.test(word));
  return start < 0 ? names : names.slice(start);
}

/** Divides “Dr Ann van der Berg” or “Lee, Ann”. Titles are left out, and Jr and the like follow the surname. */
export function nameParts(text: string): NameParts {
  const all = text
    .replaceAll(',', ', ')
    .split(/\s+/)
    .filter((word) => word !== '' && word !== ',');
  const suffixes: string[] = [];
  while (all.length > 2 && SUFFIXES.has(bare(all[all.length - 1]))) suffixes.unshift(all.pop() as string);
  const joined = (names: string[]): string => names.join(' ').replaceAll(',', '');
  const comma = all.findIndex((word, at) => word.endsWith(',') && at < all.length - 1);
  if (comma >= 0) {
    const given = withoutTitles(all.slice(comma + 1));
    const isGuess = given.slice(0, -1).some((word) => word.endsWith(','));
    return { first: joined(given), last: joined([...all.slice(0, comma + 1), ...suffixes]), isGuess };
  }
  const names = withoutTitles(all);
  const hasTitle = names.length < all.length;
  let start = Math.max(names.length - 1, hasTitle ? 0 : 1);
  const startsSurname = (word: string): boolean => PARTICLES.has(bare(word)) || SURNAME_STARTS.has(bare(word));
  while (start > (hasTitle ? 0 : 1) && startsSurname(names[start - 1])) start--;
  const given = names.slice(0, start);
  const hasMiddleName = given.slice(1).some((word) => bare(word).length > 1);
  const isGuess = hasMiddleName || (names.length === 1 && !hasTitle);
  return { first: joined(given), last: joined([...names.slice(start), ...suffixes]), isGuess };
}
