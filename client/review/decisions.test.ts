import { expect, test } from 'vitest';
import { asDifferent, asSame, choicesIn, mergedRow, withDecision } from './decisions.ts';

const row = (key, person, ...cells) => ({ key, person, cells });
const group = {
  columns: ['name', 'phone', 'town'],
  rows: [row('a', 0, 'Bob', '', null), row('b', 0, 'Robert', '01', ''), row('c', 1, 'R', '02', 'Ely')],
};
const nothing = { leftOut: [], cells: [] };

test('Different leaves sure matches together, unless they are all that there is', () => {
  expect(asDifferent(group).people).toEqual([['a', 'b'], ['c']]);
  expect(asDifferent({ ...group, rows: group.rows.slice(0, 2) }).people).toEqual([['a'], ['b']]);
});

test('the choices can be had back from their decision', () => {
  const choices = { leftOut: [1], cells: [{ column: 'name', text: 'R' }] };
  expect(asSame(group, choices).people).toEqual([['a', 'c'], ['b']]);
  expect(choicesIn(group, asSame(group, choices))).toEqual(choices);
});

test('a decision replaces the one before it and those that it goes against, and can be taken back', () => {
  const [elsewhere, earlier] = [{ people: [['x', 'a']] }, { people: [['a', 'b']] }];
  const same = withDecision([elsewhere, earlier], group, asSame(group, nothing));
  expect(withDecision(same, group)).toEqual([elsewhere, earlier]);
  const split = asSame(group, { ...nothing, leftOut: [1] });
  expect(withDecision(same, group, split)).toEqual([elsewhere, split]);
});

test('the row that stays has the chosen cells, and only its own file’s columns', () => {
  expect(mergedRow(group, nothing, 'first', true).cells).toEqual(['Bob', '01', null]);
  const choices = { leftOut: [2], cells: [{ column: 'name', text: 'Bob' }] };
  expect(mergedRow(group, choices, 'fullest', false).cells).toEqual(['Bob', '01', '']);
});
