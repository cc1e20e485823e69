const RUN = /\p{N}+|[\p{L}\p{M}]+|./gsu;

/** Cuts a text wherever no digit touches a digit and no letter a letter: `ab12--c` gives ab, 12, -, -, c. */
export const runsOf = (text: string): string[] => text.match(RUN) ?? [];
