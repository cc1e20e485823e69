/** As `read.sheet`. No sheet can have this name. */
export const ALL_SHEETS = '*';

/** What a plan calls a sheet that is worked on as a file of its own. */
export const sheetPath = (workbook: string, sheet: string): string => `${workbook} › ${sheet}`;
