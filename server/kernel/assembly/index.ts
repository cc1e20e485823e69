// AssemblyScript, compiled to WebAssembly by the build. `Kernel`, `Dealer` and `WordMatcher` call it.
export * from './addresses';
export * from './deal';
export * from './keys';
export {
  CELL_ENDS,
  ENDS,
  FIRST_CELLS,
  FLAGS,
  KEY_COLUMNS,
  KEY_STARTS,
  KEYS,
  LINES,
  MOST_TEXT_BYTES,
  reserve,
  SHEET_ROWS,
  STARTS,
  TEXT,
} from './layout';
export * from './scan';
export * from './words';
