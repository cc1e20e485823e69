import type { WorkBook } from '@e965/xlsx';
import type { Loss } from '../losses.ts';
import type { Tag } from './tags.ts';

/** Small enough for the cells that SheetJS makes of it to die young. */
export const SLICE_CHARACTERS = 64 * 1024;

/** Where a row of a slice lies in its sheet, and how many rows it stands for. */
export interface Place {
  sheetRow: number;
  repeats: number;
}

export interface ParsedSlice {
  /** Has one sheet. */
  book: WorkBook;
  placeOf(index: number): Place;
}

/** Some rows of a sheet, as a document of their own. */
export interface Slice {
  /** Whether the sheet ends here. */
  isLast: boolean;
  /** Whether the sheet has by now had a row that is not below all the earlier ones. */
  isScattered?: boolean;
  isHidden?: boolean;
  /** Rows are placed rightly only if the sheet's earlier slices were parsed. */
  parse(): ParsedSlice;
}

/** What a workbook has besides its sheets. Filled in while it is sliced. */
export interface Outline {
  date1904: boolean;
  losses: Set<Loss>;
  /** The names of sheets whose filter is recorded apart from them. */
  filtered: Set<string>;
}

export const emptyOutline = (): Outline => ({ date1904: false, losses: new Set(), filtered: new Set() });

/** Cuts one kind of markup into slices, in one sweep. Any other error that it throws means a damaged workbook. */
export interface Slicer {
  /** The tags to stop at, with the groups of `xmlTags`. Any others are part of the text. */
  readonly tags: RegExp;
  text(text: string): void;
  tag(tag: Tag): Slice | undefined;
  end?(): Slice | undefined;
}
