import { expect, test } from 'vitest';
import { guessKinds } from './guess-kinds.ts';

const kindsOf = (header, ...lines) =>
  guessKinds(
    header.split('|'),
    lines.map((line) => line.split('|')),
  ).join(' ');

test('tells the columns by their values where the headers do not', () => {
  expect(
    kindsOf(
      '|||||||',
      'Ann|Lee|ann@example.com|020 7946 0001|12 High St|AB1 2CD|1970-01-02|2024-03-01',
      'Robert|Okafor|bob@example.com|+44 113 496 0002|4 Mill Lane|LS1 4XY|3 May 1981|2023-11-20',
    ),
  ).toBe('firstName surname email phone street postcode birthDate date');
});

test.each([
  ['Vorname|Name|Straße|PLZ|Ort', 'Jörg|Müller|Hauptstr. 5|10115|Berlin', 'firstName surname street postcode town'],
  ['Name|Account manager|Company name', 'Ann Lee|Tom Baker|Acme', 'name other firm'],
  ['Name|Email address|IP address', 'Acme Services Ltd|a@example.com|10.0.0.1', 'firm email other'],
  ['CustomerID|LastName|FirstName|Gender|Phone OK?', '7|Lee|Ann|F|yes', 'other surname firstName title other'],
  ['Title|Year', 'Of Mice and Men|1937', 'firm other'],
])('reads %s', (header, row, kinds) => expect(kindsOf(header, row)).toBe(kinds));
