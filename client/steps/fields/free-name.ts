import { type ColumnChoice, findChoice } from '../columns/column-choices.ts';

/** The name itself, or with a number if a column has it. */
export function freeName(name: string, choices: ColumnChoice[]): string {
  let free = name;
  for (let number = 2; findChoice(choices, free); number++) free = `${name} ${number}`;
  return free;
}
