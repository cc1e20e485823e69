import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { type Loss, lossOfName } from '../losses.ts';
import { damaged } from '../refusals.ts';
import type { Look, RowRun, SheetDetails, Workbook } from '../workbook.ts';
import { findAttachments } from './attachments.ts';
import { type Relation, readRelations } from './relations.ts';
import { type ParsedRow, SheetParser } from './sheet-parser.ts';
import { SharedStrings } from './strings.ts';
import { readNumberFormats, readPortablePart } from './styles.ts';
import { decodeXml, isOn, localName, parseXml, streamXml } from './xml.ts';

interface Contents {
  sheets: { name: string; hidden: boolean; part: string }[];
  date1904: boolean;
  activeSheet?: number;
  losses: Set<Loss>;
}

/** An .xlsx or .xlsm, whose sheets are streamed. Undefined where the archive is of another format. */
export async function openXlsx(archive: Archive, progress: Progress): Promise<Workbook | undefined> {
  const main = (await readRelations(archive, '')).find(({ kind }) => kind === 'officeDocument')?.part;
  if (!main || !/\.xml$/i.test(main)) return undefined;
  const relations = await readRelations(archive, main);
  const partOf = (wanted: string): string | undefined =>
    relations.find(({ kind, part }) => kind === wanted && archive.has(part))?.part;
  const [stylesPart, themePart] = [partOf('styles'), partOf('theme')];
  const { sheets, date1904, activeSheet, losses } = await readContents(archive, main, relations);
  const styleFormats = stylesPart ? await readNumberFormats(archive, stylesPart) : [];
  const numberFormats = styleFormats.length > 0 ? styleFormats : [0];
  const stylesAreLost = !stylesPart && relations.some(({ kind }) => kind === 'styles');
  const basics = { date1904, numberFormats, stylesAreLost };
  const checkCancelled = (): void => progress.advance(0);

  /** For each of the first rows that have cells, how many. No shared string is read for this. */
  async function firstWidths(sheet: number): Promise<number[]> {
    const parser = new SheetParser(basics, { columns: [], losses: new Set() });
    for await (const _share of streamXml(archive, sheets[sheet].part, parser)) {
      const widths = parser.take().map(({ cells }) => cells.filter(({ type }) => type !== 'blank').length);
      if (widths.some(Boolean)) return widths;
      checkCancelled();
    }
    return [];
  }
  const peeks: Promise<number[]>[] = [];
  const peek = (sheet: number): Promise<number[]> => {
    peeks[sheet] ??= firstWidths(sheet);
    return peeks[sheet];
  };

  return {
    sheets,
    date1904,
    activeSheet,
    numberFormats,
    isXlsx: true,
    hasCells: async (sheet) => (await peek(sheet)).length > 0,
    startsWide: async (sheet) => (await peek(sheet)).some((width) => width > 1),

    async *readRows(sheet: number, details: SheetDetails, spare: string): AsyncGenerator<RowRun> {
      for (const loss of losses) details.losses.add(loss);
      for (const part of [main, sheets[sheet].part]) await findAttachments(archive, part, details.losses);
      const parser = new SheetParser(basics, details);
      const strings = new SharedStrings(archive, partOf('sharedStrings'), spare);
      try {
        for await (const share of streamXml(archive, sheets[sheet].part, parser)) {
          const rows = parser.take();
          let last = -1;
          for (const { sharing } of rows) for (const { value } of sharing) last = Math.max(last, Number(value));
          await strings.readTo(last, checkCancelled);
          for (const row of rows) fillStrings(row, strings, details);
          yield { rows, share };
        }
        // A part's checksum is known only at its end.
        await strings.readTo(Number.POSITIVE_INFINITY, checkCancelled);
      } finally {
        await strings.close();
      }
    },

    async readLook(): Promise<Look | undefined> {
      if (!stylesPart || styleFormats.length === 0) return undefined;
      let theme = '';
      if (themePart) for await (const xml of readPortablePart(archive, themePart)) theme += xml;
      // A theme with pictures refers to parts that the result does not have.
      return {
        styles: () => readPortablePart(archive, stylesPart),
        theme: theme.includes(':embed=') ? undefined : theme,
      };
    },
  };
}

function fillStrings({ sharing }: ParsedRow, strings: SharedStrings, { losses }: SheetDetails): void {
  for (const cell of sharing) {
    const index = Number(cell.value);
    cell.value = strings.at(index);
    if (strings.isRich(index)) losses.add('richText');
  }
}

async function readContents(archive: Archive, main: string, relations: Relation[]): Promise<Contents> {
  const contents: Contents = { sheets: [], date1904: false, losses: new Set() };
  let isWorkbook = false;
  let tabsToActive: number | undefined;
  await parseXml(archive, main, {
    open(tag, attributes): void {
      if (tag === 'workbook') isWorkbook = true;
      else if (tag === 'workbookPr') contents.date1904 ||= isOn(attributes().date1904);
      else if (tag === 'workbookView') tabsToActive ??= Number(attributes().activeTab ?? 0);
      else if (tag === 'definedName') {
        const { name = '', hidden } = attributes();
        if (!isOn(hidden)) contents.losses.add(lossOfName(name));
      } else if (tag === 'sheet') {
        const { name = '', state = 'visible', ...others } = attributes();
        const id = Object.entries(others).find(([key]) => localName(key) === 'id')?.[1];
        const relation = relations.find((each) => each.id === id);
        if (id && !relation) throw damaged(archive.name);
        if (tabsToActive !== undefined && tabsToActive-- === 0) contents.activeSheet = contents.sheets.length;
        if (relation?.kind !== 'worksheet') return;
        contents.sheets.push({ name: decodeXml(name), hidden: state !== 'visible', part: relation.part });
      }
    },
  });
  if (!isWorkbook) throw damaged(archive.name);
  return contents;
}
