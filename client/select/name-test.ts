/** A glob, as the words of a sentence. */
export interface NameTest {
  /** Without its dot. Empty for any type. */
  type: string;
  how: 'contains' | 'starts' | 'ends' | 'glob';
  text: string;
}

export const ANY_NAME: NameTest = { type: '', how: 'contains', text: '' };

const SPECIAL = /[\\*?[\]{}]/g;
const LITERAL = String.raw`(?:[^\\*?[\]{}/]|\\.)`;
const TYPE = String.raw`(?:\.(\w+|\{\w+(?:,\w+)+\}))`;
const ANY_TYPE = '{,.*}';
const SHAPES: [NameTest['how'], RegExp][] = [
  ['contains', new RegExp(String.raw`^\*()${TYPE}$`)],
  ['contains', new RegExp(String.raw`^\*(${LITERAL}+)\*${TYPE}?$`)],
  ['starts', new RegExp(String.raw`^(${LITERAL}+)\*${TYPE}?$`)],
  ['ends', new RegExp(String.raw`^\*(${LITERAL}+)(?:${TYPE}|\{,\.\*\})$`)],
];

const escaped = (text: string): string => text.replace(SPECIAL, '\\$&');

/** “pdf”, “.pdf”, “*.pdf” and “jpg, png” all name types. */
function endingOf(type: string): string {
  const types = type
    .split(/[\s,;]+/)
    .map((one) => escaped(one.replace(/^\*?\.?/, '')))
    .filter(Boolean);
  return types.length > 1 ? `.{${types.join(',')}}` : types.map((one) => `.${one}`).join('');
}

/** Undefined while the sentence would fit every file. */
export function globOf({ type, how, text }: NameTest): string | undefined {
  if (how === 'glob') return text || undefined;
  const ending = endingOf(type);
  if (text === '') return ending ? `*${ending}` : undefined;
  if (how === 'ends') return `*${escaped(text)}${ending || ANY_TYPE}`;
  return `${how === 'contains' ? '*' : ''}${escaped(text)}*${ending}`;
}

export function nameTestOf(glob: string): NameTest {
  for (const [how, shape] of SHAPES) {
    const [whole, text, type = ''] = shape.exec(glob) ?? [];
    if (whole)
      return { how, text: text.replace(/\\(.)/g, '$1'), type: type.replace(/[{}]/g, '').replaceAll(',', ', ') };
  }
  return { type: '', how: 'glob', text: glob };
}
