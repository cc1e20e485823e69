/** Long enough that a name one key away is hardly another firm's. */
const WELL_KNOWN = `gmail.com googlemail.com hotmail.com hotmail.co.uk hotmail.fr hotmail.de hotmail.it hotmail.es
  outlook.com yahoo.com yahoo.co.uk yahoo.fr yahoo.de icloud.com comcast.net verizon.net sbcglobal.net bellsouth.net
  btinternet.com virginmedia.com talktalk.net protonmail.com t-online.de orange.fr wanadoo.fr bigpond.com`.split(/\s+/);
/** Real, though one key away from one of those. */
const ALSO_REAL = /^(?:[ey]?mail\.com|cloud\.com|(?:hotmail|yahoo|t-online|orange|wanadoo)\.(?!co$|cm$|om$)[a-z]{2})$/;
/** No country or registry has these endings. */
const ENDINGS: [RegExp, string][] = [
  [/\.(?:con|cmo|ocm|vom|xom|cpm|cim|comm|coom|ccom)$/, '.com'],
  [/\.(?:ogr|orgg)$/, '.org'],
  [/\.(?:nte|nett)$/, '.net'],
  [/\.(?:couk|co\.ik|co\.ul|co\.ukk)$/, '.co.uk'],
];

/** One letter more, less or different, or two that changed places. */
function isOneSlipFrom(typed: string, meant: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at++;
  const [rest, wanted] = [typed.slice(at), meant.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [rest.slice(1), swapped].includes(wanted) || [rest, rest.slice(1)].includes(wanted.slice(1));
}

/** The domain that was probably meant, if this one looks like a slip of the finger. */
export function likelyDomain(domain: string): string | undefined {
  if (WELL_KNOWN.includes(domain) || ALSO_REAL.test(domain)) return undefined;
  const mended = ENDINGS.reduce((text, [wrong, right]) => text.replace(wrong, right), domain);
  const known = ALSO_REAL.test(mended) ? undefined : WELL_KNOWN.find((each) => isOneSlipFrom(mended, each));
  return known ?? (mended === domain ? undefined : mended);
}
