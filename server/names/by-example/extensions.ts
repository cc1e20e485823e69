import { CASES } from '../../../shared/formula/styles.ts';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { splitName } from '../checks.ts';
import type { ListlessRule } from '../rules/index.ts';

/** Splits a typed name where the old extension says to, so that `a.txt` to `a.v2.txt` changes only the stem. */
export function splitWanted(wanted: string, oldExtension: string): { stem: string; extension: string } {
  if (oldExtension === '') return { stem: wanted, extension: '' };
  const at = `${wanted}.`.toLowerCase().lastIndexOf(`${oldExtension.toLowerCase()}.`);
  return at > 0 ? { stem: wanted.slice(0, at), extension: wanted.slice(at) } : splitName(wanted);
}

/** `others` are the extensions of all the files, which a replacement must not hit in part. */
export function extensionRules(changes: { from: string; to: string }[], others: Set<string>): ListlessRule[] {
  const changed = changes.filter(({ from, to }) => from !== to);
  const recase = (['lower', 'upper'] as const).find(
    (to) =>
      changed.some((change) => CASES[to](change.from) === change.to) &&
      changes.every((change) => CASES[to](change.to) === change.to),
  );
  const replaced = changed.filter(({ from, to }) => !recase || CASES[recase](from) !== to);
  const rules = [...new Map(replaced.map(({ from, to }) => [from.toLowerCase(), to]))].map(
    ([from, to]): ListlessRule => {
      const text = from.slice(1);
      const regex = [...others].some((other) => other !== from && other.includes(text));
      const find = regex ? `^${escapePattern(text)}$` : text;
      return { rule: 'replace', find, with: to.slice(1), regex, matchCase: false, part: 'extension' };
    },
  );
  return recase ? [...rules, { rule: 'case', to: recase, part: 'extension' }] : rules;
}
