import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { charactersOf } from '../characters.ts';
import { forgivingPattern } from './find-text.ts';
import type { RuleOf } from './part.ts';

type Edit = (text: string) => string;

export function adder({ text: added, at }: RuleOf<'add'>): Edit {
  return (text) => (at === 'start' ? added + text : text + added);
}

export function remover({ count, from }: RuleOf<'remove'>): Edit {
  return (text) => {
    const characters = charactersOf(text);
    characters.splice(from === 'start' ? 0 : Math.max(characters.length - count, 0), count);
    return characters.join('');
  };
}

/** Parts that a name lacks are passed over; a name with none of them stays as it is. */
export function partKeeper({ separator, parts }: RuleOf<'keepParts'>): Edit {
  const pattern = forgivingPattern(escapePattern(separator), '');
  return (text) => {
    const all = text.normalize('NFC').split(pattern);
    const kept = parts.filter((part) => part <= all.length).map((part) => all[part - 1]);
    return all.length === 1 || kept.length === 0 ? text : kept.join(separator);
  };
}
