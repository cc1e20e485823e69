import { describe, expect, it } from 'vitest';
import { columnChoices, findChoice } from './column-choices.ts';
import { addressColumn, groupingColumn, keyColumn, kindOfValues, matchingColumns } from './likely-column.ts';

function choicesOf(text: string) {
  const [columns, ...rows] = text.split('\n').map((line) => line.split(';'));
  return columnChoices({ columns, rows });
}

const people = choicesOf(`Country;Customer no;Contact;Joined;Spent
UK;17;ana@x.org;03.04.2021;1.204,50
UK;18;bo@x.org;14.04.2021;3,20
NL;19;cy@x.org;15.04.2021;88`);

describe('the columns on offer', () => {
  it('go by number where a name is blank or repeated', () => {
    expect(choicesOf('Name;;name;Town\n1;2;3;4').map(({ column }) => column)).toEqual([1, 2, 3, 'Town']);
  });

  it('are found whatever the capitals, and not when they are missing', () => {
    expect(findChoice(people, ' contact')?.label).toBe('Contact');
    expect(findChoice(people, 'Email')).toBeUndefined();
  });
});

describe('the likely column', () => {
  it('is told by its values', () => {
    const likely = [addressColumn(people), keyColumn(people), groupingColumn(people)];
    expect(likely.map((choice) => choice?.label)).toEqual(['Contact', 'Customer no', 'Country']);
    expect(people.map(kindOfValues)).toEqual(['text', 'number', 'text', 'date', 'number']);
  });

  it.each([
    ['Country;Address\nUK;zed@y.org', 'Contact', 'Address'],
    ['Country;Ref\nUK;18', 'Customer no', 'Ref'],
  ])('against the list %j is %s', (list, inFile, inList) => {
    const pair = matchingColumns(people, choicesOf(list));
    expect([pair.inFile?.label, pair.inList?.label]).toEqual([inFile, inList]);
  });
});
