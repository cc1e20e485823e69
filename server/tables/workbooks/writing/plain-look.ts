import type { Look, Workbook } from '../workbook.ts';
import { escapeXml, MAIN_NAMESPACE } from './sheet-xml.ts';

const FIRST_CUSTOM_FORMAT = 164;

/** Excel's default look, with one cell style for each number format. */
export function plainLook(numberFormats: Workbook['numberFormats']): Look {
  const custom: string[] = [];
  const styles = numberFormats.map((format) => {
    const id = typeof format === 'number' ? format : FIRST_CUSTOM_FORMAT + custom.length;
    if (typeof format === 'string') custom.push(`<numFmt numFmtId="${id}" formatCode="${escapeXml(format)}"/>`);
    return `<xf numFmtId="${id}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`;
  });
  const sections = [
    custom.length > 0 ? `<numFmts count="${custom.length}">${custom.join('')}</numFmts>` : '',
    '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
  ];
  return { styles: () => [`<styleSheet xmlns="${MAIN_NAMESPACE}">`, ...sections, '</styleSheet>'] };
}
