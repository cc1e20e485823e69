/** Everything that a result may lack, in the order that it is told. */
export const LOSS_WORDS = {
  formulas: 'formulas (their values are kept)',
  uncalculated: 'formulas with no saved value (they read as empty until the workbook is saved again in Excel)',
  macros: 'macros',
  charts: 'charts',
  pivots: 'pivot tables',
  pictures: 'pictures and shapes',
  comments: 'comments and notes',
  links: 'links (their text is kept)',
  merges: 'merged cells',
  tables: 'table styles',
  filters: 'filters',
  hiddenRows: 'the hiding of rows (hidden rows are treated like any others)',
  groups: 'row and column groups',
  conditions: 'conditional formatting',
  validation: 'drop-down lists and input rules',
  sparklines: 'sparklines',
  names: 'named ranges',
  connections: 'data connections',
  protection: 'sheet protection',
  printing: 'print areas, headers and footers',
  richText: 'mixed formatting within a cell',
  styles: 'any fonts, colors, borders, charts and pictures',
} as const;
export type Loss = keyof typeof LOSS_WORDS;

/** Excel stores print areas and filters as named ranges too. */
export function lossOfName(name: string): Loss {
  return name.includes('Print_') ? 'printing' : name.includes('_FilterDatabase') ? 'filters' : 'names';
}
