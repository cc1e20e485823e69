import type { Group, GroupRow } from '../../shared/api/similar.ts';
import { isBlank } from '../../shared/loose.ts';
import { type Keep, stayingRow } from '../../shared/staying-row.ts';
import type { Decision } from '../../shared/steps/similar.ts';

/** What the person has made of a group before saying Same. */
export interface Choices {
  /** The places in the group of rows that are someone else. */
  leftOut: number[];
  cells: NonNullable<Decision['cells']>;
}

const keysOf = (rows: GroupRow[]): string[] => [...new Set(rows.map((row) => row.key))];

/** The decisions that are about this group's rows and no others. */
function isAbout(group: Group): (decision: Decision) => boolean {
  const keys = new Set(keysOf(group.rows));
  return ({ people }) => people.every((person) => person.every((key) => keys.has(key)));
}

/** The one that names every row of the group. */
export function decisionOn(group: Group, decisions: Decision[]): Decision | undefined {
  const keys = keysOf(group.rows);
  return decisions.filter(isAbout(group)).findLast(({ people }) => keys.every((key) => people.flat().includes(key)));
}

/** A decision on the same rows gives way. One on some of them stays, unless the new one goes against it. */
export function withDecision(decisions: Decision[], group: Group, decision?: Decision): Decision[] {
  const earlier = decisionOn(group, decisions);
  const personOf = (key: string): number => decision?.people.findIndex((person) => person.includes(key)) ?? 0;
  const isOverruled = (each: Decision): boolean =>
    isAbout(group)(each) && each.people.some((person) => new Set(person.map(personOf)).size > 1);
  return [...decisions.filter((each) => each !== earlier && !isOverruled(each)), ...(decision ? [decision] : [])];
}

/** Rows that are surely one person stay together, unless that is the very thing in question. */
function peopleAmong(rows: GroupRow[], { rows: all }: Group): string[][] {
  if (all.every((row) => row.person === all[0].person)) return rows.map((row) => [row.key]);
  const people = [...new Set(rows.map((row) => row.person))];
  return people.map((person) => keysOf(rows.filter((row) => row.person === person)));
}

export const asDifferent = (group: Group): Decision => ({ people: peopleAmong(group.rows, group) });

export const includedIn = ({ rows }: Group, { leftOut }: Choices): GroupRow[] =>
  rows.filter((_, at) => !leftOut.includes(at));

export function asSame(group: Group, choices: Choices): Decision {
  const others = choices.leftOut.map((at) => group.rows[at]);
  const people = [keysOf(includedIn(group, choices)), ...peopleAmong(others, group)];
  return choices.cells.length > 0 ? { people, cells: choices.cells } : { people };
}

/** The choices that led to a decision. Where all its rows were different, there were none. */
export function choicesIn(group: Group, decision: Decision | undefined): Choices {
  const leftOut = [...group.rows.keys()].filter((at) => decision && !decision.people[0].includes(group.rows[at].key));
  return { leftOut: group.rows.length - leftOut.length < 2 ? [] : leftOut, cells: decision?.cells ?? [] };
}

/** The row that will stay, with the cells that it will have. */
export function mergedRow(group: Group, choices: Choices, keep: Keep, fill: boolean): GroupRow {
  const rows = includedIn(group, choices);
  const staying = stayingRow(rows, keep);
  const cells = staying.cells.map((own, at) => {
    if (own === null) return own;
    const texts = rows.map((row) => row.cells[at]);
    const chosen = choices.cells.find(({ column, text }) => column === group.columns[at] && texts.includes(text));
    return chosen?.text ?? ((fill && isBlank(own) && texts.find((text) => text && !isBlank(text))) || own);
  });
  return { ...staying, cells };
}
