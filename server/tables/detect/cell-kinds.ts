/** What a cell looks like. Kinds are only evidence about a file's layout: no value is ever converted. */
export type CellKind = 'blank' | 'text' | 'number' | 'year' | 'date' | 'email' | 'link' | 'code' | 'truth';

/** Longer cells are prose, and patterns are spared them. */
const LONGEST_VALUE = 200;

const NO_VALUE = /^(|n\/?a|#n\/a|nan|null|none|nil|\\n|[-–.?*]+)$/i;
const YEAR = /^(19|20)\d\d$/;
const NUMBER =
  /^[-+−(<>]?(\p{Sc} ?)?[-+]?(\d+([,.' \u00a0\u202f]\d{2,3})*([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?( ?[%\p{Sc}])?[-)]?$/iu;
const DAY =
  /\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{4}[-/]\d\d|\d{1,2}[- ]\p{L}{3,9}\.?[- ]\d{2,4}|\p{L}{3,9}\.? \d{1,2},? \d{4}/u;
const TIME = /\d{1,2}:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?( ?(z|utc|gmt|[-+]\d\d:?\d\d))?/u;
const DATE = new RegExp(`^((${DAY.source})([ t]${TIME.source})?|${TIME.source})$`, 'iu');
const EMAIL = /^[^\s@,;:|"]*@[^\s@,;:|"]+\.[^\s@,;:|"]+$/;
const LINK = /^(https?:\/\/|www\.)[^\s"]+$/i;
const PHONE = /^\+?[\d(][\d ()./-]{5,}\d$/;
const CODE = /^(?=(\D*\d){3})[\w./-]*(#[\w./-]*)?$/;
const HEX = /^([\da-f]{2}[:-]?){6,}$/i;
const TRUTH = /^(true|false)$/i;

export function kindOf(cell: string): CellKind {
  const text = cell.trim();
  if (text.length > LONGEST_VALUE) return 'text';
  if (NO_VALUE.test(text)) return 'blank';
  if (EMAIL.test(text)) return 'email';
  if (LINK.test(text)) return 'link';
  if (!/\d/.test(text)) return TRUTH.test(text) ? 'truth' : 'text';
  if (YEAR.test(text)) return 'year';
  if (DATE.test(text)) return 'date';
  if (NUMBER.test(text) || PHONE.test(text)) return 'number';
  return CODE.test(text) || HEX.test(text) ? 'code' : 'text';
}

/** A kind that data has and a column's name seldom does. */
export const isValue = (kind: CellKind): boolean => kind !== 'blank' && kind !== 'text';
