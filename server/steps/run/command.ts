const PLACEHOLDER = /\{([1-9]\d*)\}/g;

/** How many files a command takes. */
export const filesNeeded = (command: string[]): number =>
  Math.max(1, ...command.flatMap((part) => [...part.matchAll(PLACEHOLDER)].map(([, number]) => Number(number))));

/** A path is absolute, so no program can take it for an option. */
export const filledIn = (command: string[], locations: string[]): string[] =>
  command.map((part) => part.replace(PLACEHOLDER, (_, number) => locations[Number(number) - 1]));

/** For reading only: no shell ever sees it. */
export const commandLine = (parts: string[]): string =>
  parts.map((part) => (/^[^\s"'\p{C}]+$/u.test(part) ? part : `"${part.replace(/["\p{Cc}]/gu, escaped)}"`)).join(' ');

const escaped = (character: string): string => JSON.stringify(character).slice(1, -1);
