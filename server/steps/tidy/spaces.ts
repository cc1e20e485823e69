const UNTIDY = /^ | $| {2}|[^ -~]/;
const INVISIBLE = /(?!\u200C|\u200D|[\t-\r])[\p{Cf}\p{Cc}]/gu;
/** Elsewhere they shape Persian, Indic and emoji text. */
const IDLE_JOINERS = /(?<=^|[ -~])[\u200C\u200D]+/g;

/** A line break inside a cell counts as a space. */
export const tidySpaces = (text: string): string =>
  UNTIDY.test(text) ? text.replace(INVISIBLE, '').replace(IDLE_JOINERS, '').replace(/\s+/g, ' ').trim() : text;
