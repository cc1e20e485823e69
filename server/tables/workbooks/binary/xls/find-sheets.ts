import { decoderOf, WINDOWS_LATIN } from './code-pages.ts';
import { type Globals, noteWhatCellsUse, type Tab } from './globals.ts';
import { RECORD, type Records } from './records.ts';
import { visit } from './sheet.ts';
import { nextInSheet, type Survey, surveySheet } from './survey.ts';
import { EXCEL_97, KIND, kindOfPart, opensPart, statedVersion } from './versions.ts';

export interface Sheet extends Tab, Pick<Globals, 'version' | 'decode'> {
  /** One that is cut short, or runs into the next, has none. */
  survey?: Survey;
}

/** By where each starts. Some programs list no sheets, or write a sheet with no workbook around it. */
function tabsInFileOrder(records: Records, { tabs }: Globals): [start: number, tab: Tab][] {
  if (tabs.size > 0) return [...tabs].sort(([left], [right]) => left - right);
  const parts = [];
  for (let found = records.next(0); found && opensPart(records); found = records.next()) {
    parts.push({ start: records.start, kind: kindOfPart(records) });
    while (nextInSheet(records) && records.type !== RECORD.eof);
  }
  return parts
    .filter(({ kind }) => kind !== KIND.globals || parts.length === 1)
    .map(({ start }, index) => [start, { name: `Sheet${index + 1}`, hidden: false }]);
}

/** Call straight after `readGlobals`. `name` is for messages. */
export async function findSheets(records: Records, globals: Globals, name: string): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const globalsEnd = records.start;
  const tabs = tabsInFileOrder(records, globals);
  for (const [index, [start, tab]] of tabs.entries()) {
    const sheet: Sheet = { ...tab, version: globals.version, decode: globals.decode };
    if (records.next(start)) {
      if (!opensPart(records) || kindOfPart(records) === KIND.chart) continue;
      if (sheet.version === EXCEL_97) sheet.version = statedVersion(records);
      if (sheet.version < EXCEL_97) sheet.decode ??= await decoderOf(WINDOWS_LATIN, name);
      records.decode = sheet.decode;
      sheet.survey = surveySheet(records, tabs[index + 1]?.[0] ?? Number.POSITIVE_INFINITY);
    }
    if (sheet.survey?.strays) {
      visit(records, sheet.survey.strays, name, () => {
        if (records.start > globalsEnd) noteWhatCellsUse(records, globals);
      });
    }
    sheets.push(sheet);
  }
  return sheets;
}
