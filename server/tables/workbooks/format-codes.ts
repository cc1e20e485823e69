/** An .xls, and SheetJS, spell out even the built-in formats that follow the computer's region. */
const BUILT_IN = new Map([
  ['General', 0],
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
]);

/** As an entry of a workbook's `numberFormats`. */
export const formatOfCode = (code: string): string | number => BUILT_IN.get(code) ?? code;
