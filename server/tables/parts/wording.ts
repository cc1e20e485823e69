// What the rows around a table's data say.

const TOTAL =
  'totals?|totale|totaal|totalt|totaux|sum|summe|summa|suma|soma|gesamt|razem|celkem|toplam|итого|всего|合計|合计|計|합계';
const ONLY_TOTAL = new RegExp(`^(?:${TOTAL})\\s*:?$`, 'i');
const NO_ONES_NAME =
  /^(?:(?:grand |sub-? ?)totals?|total g[ée]n[ée]ral|(?:gesamt|zwischen|end)(?:summe|betrag|ergebnis)|(?:closing|ending) balance|balance carried forward|総計|总计)\s*:?$/i;
const TOTAL_OF = /\stotals?:?$|^totals?\s*(?:[(:\d]|(?:for|of|amount|due|paid|sales|value|costs?|hours|all)\b)/i;
const HAS_TOTAL = new RegExp(`(?<!\\p{L})(?:${TOTAL})(?!\\p{L})`, 'iu');
const BALANCE = /\b(?:balance|saldo|solde|kontostand)\b/i;
const WITH_A_TOTAL =
  /^(?:vat|tax|mwst|tva|discount|shipping|average|mean|count|min(?:imum)?|max(?:imum)?)[ .:(@\d%)]*$/i;

/** How surely a label names a total. There is a firm called Total, and there may be one called Total Care. */
export function totalWording(label: string): 'sure' | 'likely' | 'possible' | undefined {
  if (NO_ONES_NAME.test(label)) return 'sure';
  if (ONLY_TOTAL.test(label) || TOTAL_OF.test(label)) return 'likely';
  return HAS_TOTAL.test(label) || BALANCE.test(label) || WITH_A_TOTAL.test(label) ? 'possible' : undefined;
}

const COUNTED = '(?:rows?|records?|lines?|items?|entries|results|transactions)(?:\\(s\\))?';
const COUNT = new RegExp(
  `^\\W*(?:total:? )?([\\d,.]+) ${COUNTED}(?: (?:affected|selected|found|exported|returned|listed))?\\W*$|` +
    `^(?:(?:total|number of) ${COUNTED}|(?:row|record) count)\\s*[:=]?\\s*([\\d,.]+)$`,
  'i',
);
const END_MARK =
  /^\W*(?:end of (?:the )?(?:file|report|data|list|statement|export)|eof|page \d+ of \d+)\W*$|^[-=*_]{3,}(?: ?end ?[-=*_]{3,})?$/i;
/** DOS ends a file with this. */
const END_OF_FILE = '\x1a';

/** The number of rows that a line such as `(12 rows)` gives. */
export function statedCount(text: string): number | undefined {
  const [, before, after] = COUNT.exec(text) ?? [];
  return before || after ? Number((before ?? after).replace(/\D/g, '')) : undefined;
}

export const isEndMark = (text: string): boolean =>
  text === END_OF_FILE || END_MARK.test(text) || statedCount(text) !== undefined;

const NOTE_START =
  /^(?:©|[*#†]+ ?\p{L}|(?:notes?|sources?|filters?)\s*:|copyright\b|confidential\b|(?:report )?(?:generated|exported|printed|downloaded|created|prepared|run) (?:by|on|at|from|\d))/iu;

/** A sentence, or a remark such as `Run by: Pat`. The name of a person or a firm is neither. */
export function isRemark(text: string): boolean {
  if (NOTE_START.test(text) || /^\p{L}[\p{L} ]+: \S/u.test(text)) return true;
  const smallWords = text.match(/(?<= )\p{Ll}+(?![\p{L}@])/gu)?.length ?? 0;
  return smallWords >= (/[.!]$/.test(text) ? 2 : 4);
}

const UNIT_WORDS =
  '[kcmµμn]?m[23²³]?|[kmµμ]?g|[mc]?l|t|m?s|sec|min|h|hrs?|hours?|days?|years?|°? ?[cfk]|deg ?[cf]?|°|%|[kmh]?pa|m?bar|psi|[km]?wh?|m?v|m?a|[km]?hz|' +
  'ppm|ppb|mol|db|rpm|mph|kn|ft|in|lbs?|oz|pcs|units?|count|date|time|text|number|utc|eur|usd|gbp|chf|\\p{Sc}|[ymdhs]{2,4}(?:[-/.: ][ymdhs]{2,4})+';
const UNIT = new RegExp(`^(?:${UNIT_WORDS})(?:/(?:${UNIT_WORDS}))?$|^\\[.+\\]$`, 'iu');

export const isUnit = (text: string): boolean => UNIT.test(text.replace(/^\((.*)\)$/, '$1'));
