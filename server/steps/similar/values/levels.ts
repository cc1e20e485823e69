/** How well two values agree, best first. Each kind of value uses some of these, in its own sense. */
export const BLANK = 0;
export const SAME = 1;
/** Another way to write it: a nickname, or an address with more or fewer details. */
export const VARIANT = 2;
export const TYPO = 3;
/** One tells less than the other: an initial, or a street without its number. */
export const PART = 4;
/** Alike, but as two different things often are: Paul and Paula, or the house next door. */
export const FAINT = 5;
export const DIFFERENT = 6;
export const LEVELS = 7;

export type Level = number;

export const agrees = (level: Level): boolean => level >= SAME && level <= TYPO;
export const disagrees = (level: Level): boolean => level >= FAINT;
