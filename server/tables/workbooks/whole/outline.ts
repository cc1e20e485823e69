import { text } from 'node:stream/consumers';
import { LIMITS } from '../../../../shared/limits.ts';
import type { Archive } from '../archive.ts';
import { damaged } from '../refusals.ts';
import { attribute, elements, textOf } from '../writing/xml-text.ts';
import { type Relation, readRelations } from '../xlsx/relations.ts';
import { isOn } from '../xlsx/xml.ts';
import { type Area, holds, parseArea } from './areas.ts';
import { notUnderstood } from './change.ts';
import { type Formula, parseFormula } from './formula.ts';

export interface Sheet {
  name: string;
  part: string;
  /** It is no chart sheet. */
  hasCells: boolean;
  relations: Relation[];
}

export interface ExcelTable {
  name: string;
  part: string;
  sheet: Sheet;
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
  columns: string[];
}

/** Excel tells no names apart by letter case. */
export const nameKey = (name: string): string => name.toLowerCase();

export function checkUtf8(xml: string): string {
  if (xml.includes('\0')) throw notUnderstood();
  return xml;
}

export async function readPart(archive: Archive, part: string): Promise<string> {
  if (archive.sizeOf(part) > LIMITS.otherWorkbookBytes) throw damaged(archive.name);
  return checkUtf8(await text(archive.read(part)));
}

function tableOf(xml: string, part: string, sheet: Sheet): ExcelTable {
  const [table] = elements(xml, 'table');
  return {
    name: attribute(table, 'displayName') ?? '',
    part,
    sheet,
    area: parseArea(attribute(table, 'ref') ?? ''),
    hasHeader: attribute(table, 'headerRowCount') !== '0',
    hasTotals: Number(attribute(table, 'totalsRowCount')) > 0,
    columns: elements(table, 'tableColumn').map((column) => attribute(column, 'name') ?? ''),
  };
}

/** All in a workbook that a formula can name. */
export class Outline {
  /** In the order of their tabs. */
  readonly sheets: Sheet[] = [];
  readonly tables: ExcelTable[] = [];
  readonly main: string;
  readonly relations: Relation[];
  date1904 = false;
  readonly #names = new Map<string, string>();
  readonly #parsedNames = new Map<string, Formula>();
  readonly #sheetsByName = new Map<string, Sheet>();

  private constructor(main: string, relations: Relation[]) {
    this.main = main;
    this.relations = relations;
  }

  static async read(archive: Archive): Promise<Outline> {
    const main = (await readRelations(archive, '')).find(({ kind }) => kind === 'officeDocument')?.part ?? '';
    const outline = new Outline(main, await readRelations(archive, main));
    const xml = await readPart(archive, main);
    outline.date1904 = elements(xml, 'workbookPr').some((element) => isOn(attribute(element, 'date1904')));
    for (const element of elements(xml, 'sheet')) await outline.#addSheet(archive, element);
    for (const element of elements(xml, 'definedName')) {
      const scope = outline.sheets[Number(attribute(element, 'localSheetId'))]?.name ?? '';
      outline.#names.set(nameKey(`${scope}!${attribute(element, 'name')}`), textOf(element));
    }
    return outline;
  }

  partOf(kind: string): string | undefined {
    return this.relations.find((relation) => relation.kind === kind)?.part;
  }

  /** The sheet of a name, or those of a run such as `Jan:Dec`. */
  sheetsNamed(name: string): Sheet[] {
    const one = this.#sheetsByName.get(nameKey(name));
    if (one) return [one];
    const ends = name.split(':').map((end) => this.sheets.findIndex((sheet) => nameKey(sheet.name) === nameKey(end)));
    return ends.includes(-1) ? [] : this.sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  tableNamed(name: string): ExcelTable | undefined {
    return this.tables.find((table) => nameKey(table.name) === nameKey(name));
  }

  tableAt(sheet: Sheet, row: number, column: number): ExcelTable | undefined {
    return this.tables.find((table) => table.sheet === sheet && holds(table.area, row, column));
  }

  /** What a name stands for. A sheet's own name comes before the workbook's. */
  definition(name: string, sheet = ''): Formula | undefined {
    const written = this.#names.get(nameKey(`${sheet}!${name}`)) ?? this.#names.get(nameKey(`!${name}`));
    if (written === undefined) return undefined;
    if (!this.#parsedNames.has(written)) this.#parsedNames.set(written, parseFormula(written));
    return this.#parsedNames.get(written);
  }

  async #addSheet(archive: Archive, element: string): Promise<void> {
    const id = attribute(element, String.raw`\w+:id`);
    const { part = '', kind = '' } = this.relations.find((relation) => relation.id === id) ?? {};
    const hasCells = /^worksheet$|macrosheet$/i.test(kind);
    const relations = part ? await readRelations(archive, part) : [];
    const sheet = { name: attribute(element, 'name') ?? '', part, hasCells, relations };
    this.sheets.push(sheet);
    this.#sheetsByName.set(nameKey(sheet.name), sheet);
    for (const table of relations) {
      if (table.kind === 'table') this.tables.push(tableOf(await readPart(archive, table.part), table.part, sheet));
    }
  }
}
