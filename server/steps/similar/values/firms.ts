import { DIFFERENT, FAINT, type Level, PART, SAME, TYPO, VARIANT } from './levels.ts';
import { digitsOf, isTypo, mapOf, setOf, withinSlips, wordsOf } from './text.ts';

const LEGAL_FORMS = setOf(`ltd limited inc incorporated llc llp lp plc corp corporation co company gmbh ag kg sa sarl
  sas bv nv pty pte srl spa oy ab`);
const FILLERS = setOf('the and of for at');
const ABBREVIATIONS = mapOf(`intl=international bros=brothers assoc=association assn=association svc=services
  svcs=services service=services ctr=center centre=center dept=department univ=university mfg=manufacturing saint=st
  natl=national mgmt=management grp=group hosp=hospital inst=institute sch=school acad=academy`);
/** A short list cannot show that these say little. */
const COMMON_WORDS = setOf(`services group holdings international national association center school academy college
  university hospital clinic church club society council trust foundation institute department solutions systems
  consulting partners associates brothers sons industries manufacturing management trading supplies technologies
  engineering construction bank hotel restaurant cafe shop store community enterprises`);

export const isFirmWord = (word: string): boolean =>
  (LEGAL_FORMS.has(word) && word.length > 2) || COMMON_WORDS.has(ABBREVIATIONS.get(word) ?? word);

export function readFirm(text: string): string {
  const words = wordsOf(text.replace(/(?<=\b\p{L})\./gu, '')).filter((word) => !FILLERS.has(word));
  while (words.length > 1 && LEGAL_FORMS.has(words[words.length - 1])) words.pop();
  return [...new Set(words.map((word) => ABBREVIATIONS.get(word) ?? word))].join(' ');
}

const isSameWord = (a: string, b: string): boolean =>
  a === b ||
  (a[0] === b[0] &&
    a[0] > '9' &&
    (isTypo(a, b) || (a.length > 3 && b.length > 3 && (a.startsWith(b) || b.startsWith(a)))));

const initialsOf = (words: string[]): string => (words.length > 2 ? words.map((word) => word[0]).join('') : '');

/** Compares names of firms by their words, of which the rare ones count most. */
export class FirmNames {
  private readonly uses = new Map<string, number>();
  private readonly total: number;

  constructor(names: string[]) {
    this.total = names.length;
    for (const name of names) for (const word of name.split(' ')) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
  }

  private weigh(word: string): number {
    const weight = Math.log(1 + (this.total + 20) / (this.uses.get(word) ?? 1));
    return COMMON_WORDS.has(word) || word.length === 1 ? weight / 3 : weight;
  }

  /** The share of the words, by weight, that the other name has too. */
  private shareIn(words: string[], others: string[], joined: string): number {
    let [found, all] = [0, 0];
    for (const word of words) {
      const weight = this.weigh(word);
      all += weight;
      if (others.some((other) => isSameWord(word, other)) || (word.length > 5 && joined.includes(word)))
        found += weight;
    }
    return found / all;
  }

  /** The rarest word that another name has too. */
  keyOf(name: string): string {
    const shared = name.split(' ').filter((word) => (this.uses.get(word) ?? 0) > 1);
    return shared.reduce((best, word) => (this.weigh(word) > this.weigh(best) ? word : best), shared[0] ?? '');
  }

  compare(a: string, b: string): Level {
    const [wordsA, wordsB] = [a.split(' '), b.split(' ')];
    const [joinedA, joinedB] = [wordsA.join(''), wordsB.join('')];
    if (joinedA === joinedB) return SAME;
    const [digitsA, digitsB] = [digitsOf(a), digitsOf(b)];
    // Store 12 is not Store 13.
    const numbersDiffer = !digitsA.includes(digitsB) && !digitsB.includes(digitsA);
    if (digitsA === digitsB && joinedA.length > 5 && withinSlips(joinedA, joinedB, 1)) {
      return [...wordsA, ...wordsB].some((word) => word.length < 4 && wordsA.includes(word) !== wordsB.includes(word))
        ? PART
        : TYPO;
    }
    if (initialsOf(wordsA) === joinedB || initialsOf(wordsB) === joinedA) return PART;
    const share = Math.max(this.shareIn(wordsA, wordsB, joinedB), this.shareIn(wordsB, wordsA, joinedA));
    if (share < 0.25) return DIFFERENT;
    if (share < 0.6 || numbersDiffer) return FAINT;
    return share < 0.85 ? PART : VARIANT;
  }
}
