/** Every code that an error, a blocked or skipped file, a warning or a note can carry. */
export const PROBLEM_CODES = [
  // Requests
  'invalid-request',
  'invalid-recipe',
  'unauthorized',
  'forbidden',
  'forbidden-path',
  'not-found',
  'too-busy',
  'too-large',
  'internal',
  // Reading
  'unreadable',
  'not-text',
  'unclosed-quote',
  'stray-quote',
  'uneven-row',
  'bad-bytes',
  'doubtful-reading',
  'empty-file',
  'unknown-sheet',
  'other-sheets',
  'stale-total',
  'rows-left-out',
  'bad-workbook',
  'protected-workbook',
  'not-carried-over',
  'cannot-keep-whole',
  'needs-calculation',
  'left-to-calculate',
  'check-workbook',
  // Steps
  'unknown-column',
  'choose-column',
  'cannot-encode',
  'ambiguous-date',
  'ambiguous-number',
  'unreadable-value',
  'not-tidied',
  'mixed-units',
  'several-matches',
  'slow-pattern',
  'no-partner',
  'is-list',
  'earlier-result',
  'unused',
  'several-files',
  'emptied',
  'guarded',
  'missing-list',
  'needs-two-files',
  'partial-columns',
  'repeated-key',
  'needs-review',
  'unfit-decision',
  'replaces-file',
  'unknown-program',
  'program-failed',
  // Names
  'name-clash',
  'invalid-name',
  'long-path',
  'no-match',
  'several-matches',
  'no-value',
  'no-text',
  'guessed',
  'ending-lost',
  'is-destination',
  // Apply and undo
  'blocked',
  'not-ready',
  'cannot-replace',
  'source-changed',
  'changed-since',
  'file-in-use',
  'read-only',
  'disk-full',
  'drive-gone',
  'interrupted',
  // Stored data
  'damaged-data',
  'newer-format',
  'expired',
] as const;

export type ProblemCode = (typeof PROBLEM_CODES)[number];

export interface Problem {
  code: ProblemCode;
  /** A plain sentence that names the file, the line and what to do. */
  message: string;
  /** The line in the file, from 1. */
  line?: number;
}

/** A failure that is expected and that the person can mend. Any other error is a fault of ours. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(code: ProblemCode, message: string, line?: number) {
    super(message);
    this.problem = line === undefined ? { code, message } : { code, message, line };
  }

  static from({ code, message, line }: Problem): ProblemError {
    return new ProblemError(code, message, line);
  }
}
