import type { Dialect } from './layout.ts';

/** The text of a cell, from the cell as it is written. */
export function unquote(written: string, { quote, escape: escapeStyle, skipSpaces }: Dialect): string {
  const cell = skipSpaces ? written.replace(/^ +/, '') : written;
  if (!quote || cell[0] !== quote) return cell;
  let text = '';
  let from = 1;
  for (let at = 1; at < cell.length; at++) {
    const next = cell[at + 1];
    const isEscape =
      cell[at] === quote
        ? next === quote
        : escapeStyle === 'backslash' && cell[at] === '\\' && (next === quote || next === '\\');
    if (isEscape) {
      text += cell.slice(from, at);
      from = ++at;
    } else if (cell[at] === quote) {
      return text + cell.slice(from, at) + cell.slice(at + 1);
    }
  }
  return text + cell.slice(from);
}

/** Undefined where it needs them and the dialect has none. */
export function needsQuotes(
  text: string,
  { delimiter, quote, skipSpaces }: Dialect,
  always = false,
): boolean | undefined {
  const breaksOut = /[\r\n]/.test(text) || (delimiter !== '' && text.includes(delimiter));
  if (!quote) return breaksOut ? undefined : false;
  return always || breaksOut || text.includes(quote) || (skipSpaces && text[0] === ' ');
}

/** A cell's text as it is written between quotes. */
export const escaped = (text: string, { quote, escape: escapeStyle }: Dialect): string =>
  escapeStyle === 'backslash'
    ? text.split('\\').join('\\\\').split(quote).join(`\\${quote}`)
    : text.split(quote).join(quote + quote);

/** A cell as it must be written to read back as `text`, or undefined where the dialect has no way to. */
export function quoted(text: string, dialect: Dialect, always = false): string | undefined {
  const inQuotes = needsQuotes(text, dialect, always);
  if (!inQuotes) return inQuotes === false ? text : undefined;
  return dialect.quote + escaped(text, dialect) + dialect.quote;
}
