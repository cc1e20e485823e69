// English, German, French, Spanish, Italian, Dutch and Portuguese, without short forms that are also everyday words.
const SPELLINGS = [
  'january jan januar jänner janvier janv enero gennaio januari janeiro',
  'february feb februar février fevrier févr febrero febbraio februari fevereiro',
  'march mar märz maerz mär mrz mars marzo maart março',
  'april apr avril avr abril aprile',
  'may mai mayo maggio mei maio',
  'june jun juni juin junio giugno junho',
  'july jul juli juillet juil julio luglio julho',
  'august aug août aout agosto augustus',
  'september sep sept septembre septiembre settembre setembro',
  'october oct oktober okt octobre octubre ottobre outubro',
  'november nov novembre noviembre novembro',
  'december dec dezember dez décembre decembre déc diciembre dicembre dezembro',
];

const MONTHS = new Map(SPELLINGS.flatMap((line, index) => line.split(' ').map((word) => [word, index + 1] as const)));

/** Matches any month's name, with its accents composed or not. */
export const MONTH_PATTERN = [...new Set([...MONTHS.keys()].flatMap((word) => [word, word.normalize('NFD')]))]
  .sort((a, b) => b.length - a.length)
  .join('|');

/** The month, from 1, of a name or of digits. */
export const monthNumber = (text: string): number => MONTHS.get(text.normalize('NFC').toLowerCase()) ?? Number(text);
