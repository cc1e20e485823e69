/** In the order in which they are tried: a date would also pass for a phone number, and that for a number. */
const PATTERNS = {
  email: /^[^@]*@[^@\s]+\.[^@\s]+$/,
  date: /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?[ -]\p{L}{3,}[ -]\d{2,4}|\p{L}{3,} \d\d?, \d{4})(\D|$)/u,
  phone: /^(?=(\D*\d){9,15}\D*$)(\+|\(?0|\(?\d{3}\)?[ -]\d{3}-)[\d ()./-]+$/,
  number: /^[-+(]?[$€£]? ?-?\d[\d., ']*[$€£%)]?$/,
};

export type ValueKind = keyof typeof PATTERNS | 'text';

const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const LONGEST_TOLD = 300;

/** What a cell looks like. This is for advice only: no step reads a value by it. */
export function kindOfValue(value: string): ValueKind {
  return (value.length <= LONGEST_TOLD && KINDS.find((kind) => PATTERNS[kind].test(value))) || 'text';
}

/** The kind of more than half of these trimmed, filled cells. */
export function usualKind(values: string[]): ValueKind {
  const kinds = values.map(kindOfValue);
  return KINDS.find((kind) => kinds.filter((each) => each === kind).length > values.length / 2) ?? 'text';
}

export const KIND_WORDS: Record<ValueKind, string> = {
  email: 'e-mail addresses',
  date: 'dates',
  phone: 'phone numbers',
  number: 'numbers',
  text: 'text',
};
