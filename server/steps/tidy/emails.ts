import { isValidEmail } from '../email.ts';
import { likelyDomain } from './domain-slips.ts';
import { tidySpaces } from './spaces.ts';

/** For each domain that looks mistyped, the one that was probably meant. */
export type Slips = Map<string, string>;

const LONGEST = 500;
const MOST_SLIPS = 50;
const MOST_REMEMBERED = 10_000;
/** With a name before or after it, or as a link. */
const WRAPPED = /^(?:[^<>@]*[<([]\s?)?['"]?(?:mailto:)?([^\s<>()[\]"]+?)['"]?(?:\s?[>)\]]|\s\([^()@]*\))?[\s;,.]*$/;
/** As Outlook copies it: the address again in place of a name. */
const TWICE = /^['"]?(\S+?)['"]? ?[<([](?:mailto:)?\1[>)\]];?$/;

/** Gives the bare address. It mends only the `domains` that it is given, and notes every likely slip. */
export function emailTidier(domains: Record<string, string> = {}, slips: Slips): (text: string) => string | undefined {
  const mended = new Map(Object.entries(domains).map(([from, to]) => [from.toLowerCase(), to.toLowerCase()]));
  const checked = new Set<string>();
  return (text) => {
    if (text.length > LONGEST) return undefined;
    const plain = tidySpaces(text).toLowerCase().replace(/ ?@ ?/, '@');
    const address = (TWICE.exec(plain) ?? WRAPPED.exec(plain))?.[1];
    if (!address || !isValidEmail(address)) return undefined;
    const [name, domain] = address.split('@');
    if (!checked.has(domain) && slips.size < MOST_SLIPS) {
      if (checked.size === MOST_REMEMBERED) checked.clear();
      checked.add(domain);
      const meant = likelyDomain(domain);
      if (meant) slips.set(domain, meant);
    }
    return `${name}@${mended.get(domain) ?? domain}`;
  };
}
