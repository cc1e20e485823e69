const MB = 1024 * 1024;

/** Set above what people really bring. Past one, the answer is `too-large` or `too-busy`. */
export const LIMITS = {
  rowBytes: 64 * MB,
  columns: 100_000,
  /** Lines in a file, and rows that one step compares with each other. */
  rows: 4_000_000_000,
  /** Compared with each other for near matches: as many as a sheet of Excel has. */
  similarRows: 1_048_576,
  /** Rows with repeats, where the fullest stays or blanks are filled. */
  mergedRows: 2_000_000,
  filesPerJob: 500_000,
  stepsPerRecipe: 50,
  waitingJobs: 100,
  requestBytes: 64 * MB,
  /** A list whose entries match parts of a text is held in memory. */
  termEntries: 500_000,
  termBytes: 16 * MB,
  /** New files from one job's `split`. */
  splitParts: 100_000,
  /** Kept of each of a program's two output streams, so that both fit in a cell of Excel. */
  programOutputBytes: 16_000,
  foundRows: 1000,
  /** Of one PDF or Word file whose text is read. Fields are looked for on its first pages only. */
  documentBytes: 200 * MB,
  documentSeconds: 30,
  documentPages: 2000,
  fieldPages: 20,
  /** The first rows of a table, from which a column is learnt. */
  exampleRows: 2000,
  pageItems: 1000,
  workbookUnpackedBytes: 2048 * MB,
  /** Unpacked, for workbooks other than .xlsx. */
  otherWorkbookBytes: 128 * MB,
  excelRows: 1_048_576,
  excelColumns: 16_384,
  excelCellCharacters: 32_767,
  /** How long a regular expression may work on one batch of rows or names. */
  patternSeconds: 5,
} as const;
