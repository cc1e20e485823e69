import type { Look } from '../workbook.ts';
import { escapeXml, MAIN_NAMESPACE } from './sheet-xml.ts';
import { type Write, writeZip } from './zip-writer.ts';

export interface NewWorkbook {
  sheetName: string;
  date1904: boolean;
  look: Look;
  /** The sheet's XML, in pieces of any size. */
  sheet: Iterable<string> | AsyncIterable<string>;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';
const SHEET_PART = 'worksheets/sheet1.xml';
const CHUNK_CHARACTERS = 128 * 1024;
const MOST_NAME_CHARACTERS = 31;

/** Excel refuses a workbook whose sheet name breaks these rules. */
function validSheetName(name: string): string {
  const valid = name
    .replace(/[\\/?*[\]:\p{Cc}]/gu, '_')
    .slice(0, MOST_NAME_CHARACTERS)
    .replace(/^'+|'+$|\p{Surrogate}/gu, '');
  return /^(\s*|history)$/i.test(valid) ? 'Sheet1' : valid;
}

function relationsXml(targets: { kind: string; part: string }[]): string {
  const relations = targets.map(
    ({ kind, part }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${part}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

/** Every part but the sheet and the styles, by its path. */
function smallParts({ sheetName, date1904, look }: NewWorkbook): Record<string, string> {
  const related = [
    { kind: 'worksheet', part: SHEET_PART, type: 'spreadsheetml.worksheet' },
    { kind: 'styles', part: 'styles.xml', type: 'spreadsheetml.styles' },
    ...(look.theme ? [{ kind: 'theme', part: 'theme/theme1.xml', type: 'theme' }] : []),
  ];
  const types = [{ part: 'workbook.xml', type: 'spreadsheetml.sheet.main' }, ...related].map(
    ({ part, type }) => `<Override PartName="/xl/${part}" ContentType="${OFFICE_TYPE}.${type}+xml"/>`,
  );
  return {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationsXml([{ kind: 'officeDocument', part: 'xl/workbook.xml' }]),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(date1904)}"/>` +
      '<bookViews><workbookView/></bookViews>' +
      `<sheets><sheet name="${escapeXml(validSheetName(sheetName))}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(related),
    ...(look.theme && { 'xl/theme/theme1.xml': look.theme }),
  };
}

async function writeInChunks(pieces: NewWorkbook['sheet'], write: Write): Promise<void> {
  let chunk = DECLARATION;
  for await (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    await write(chunk);
    chunk = '';
  }
  await write(chunk);
}

/** Writes an .xlsx with one sheet, or leaves no file. The styles come last, so that the sheet can add to them. */
export function writePackage(target: string, workbook: NewWorkbook): Promise<void> {
  return writeZip(target, async (add) => {
    for (const [part, xml] of Object.entries(smallParts(workbook)))
      await add(part, (write) => write(DECLARATION + xml));
    await add(`xl/${SHEET_PART}`, (write) => writeInChunks(workbook.sheet, write));
    await add('xl/styles.xml', (write) => writeInChunks(workbook.look.styles(), write));
  });
}
