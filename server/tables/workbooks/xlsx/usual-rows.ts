// Spreadsheet programs write nearly every row and string in one way. Patterns read that way several times faster than
// an XML parser, which still gets whatever they do not match.

const ROW = /\s*<row r="(\d+)"([^<>/]*)>/y;
const SPECIAL_ROW = /(?:customHeight|hidden)\s*=(?!"0"|"false")|outlineLevel\s*=(?!"0")/;
const TEXT = '(?: xml:space="preserve")?>([^<]*)';
const FORMULA = '(?:<f(?: [^<>/]*)?(?:/>|>(?=[^<]*</f>))([^<]*)(?:</f>)?)?';
const CELL = new RegExp(
  `<c r="([A-Z]+)\\d+"(?: s="(\\d+)")?(?: t="(\\w+)")?(?:/>|>${FORMULA}(?:<v${TEXT}</v>|<is><t${TEXT}</t></is>)?</c>)`,
  'y',
);
const STRING = new RegExp(`\\s*<si><t${TEXT}</t></si>`, 'y');

const ROW_END = '</row>';

/** Values are as written. */
type UsualCell = [
  all: string,
  column: string,
  style?: string,
  type?: string,
  formula?: string,
  value?: string,
  inline?: string,
];

/** The whole row that starts at `at`, if it is written in the usual way. */
export function usualRow(xml: string, at: number): { number: string; cells: UsualCell[]; end: number } | undefined {
  ROW.lastIndex = at;
  const row = ROW.exec(xml);
  if (!row || SPECIAL_ROW.test(row[2])) return undefined;
  const cells: UsualCell[] = [];
  let end = ROW.lastIndex;
  CELL.lastIndex = end;
  for (let cell = CELL.exec(xml); cell; cell = CELL.exec(xml)) {
    cells.push(cell as unknown as UsualCell);
    end = CELL.lastIndex;
  }
  return xml.startsWith(ROW_END, end) ? { number: row[1], cells, end: end + ROW_END.length } : undefined;
}

/** Hands on the plain shared strings from `at`, as written, and returns where they end. */
export function usualStrings(xml: string, at: number, take: (written: string) => void): number {
  let end = at;
  STRING.lastIndex = at;
  for (let found = STRING.exec(xml); found; found = STRING.exec(xml)) {
    take(found[1]);
    end = STRING.lastIndex;
  }
  return end;
}

/** From 0, for a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
