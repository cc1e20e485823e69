import { expect, test } from 'vitest';
import { seededRandom } from '../../../work/random.ts';
import { guessKinds } from '../guess-kinds.ts';
import { findGroups } from './groups.ts';
import { findLinks } from './links.ts';
import { Records } from './records.ts';
import { Rulings } from './rulings.ts';

function grouped(header, lines) {
  const [headers, rows] = [header.split('|'), lines.map((line) => line.split('|'))];
  const records = new Records();
  rows.forEach(records.reader(headers, guessKinds(headers, rows)));
  return findGroups(
    findLinks(records, () => {}),
    new Rulings([], new Map()),
    () => {},
  );
}

function levelOf(header, ...lines) {
  const { sure, likely } = grouped(header, lines);
  return sure.at(-1) === 0 ? 'sure' : likely.at(-1) === 0 ? 'likely' : 'no';
}

const HOME = 'Name|Address|Postcode';
const BORN = 'Name|Born|Address';
const CONTACT = 'Name|Email|Phone';
const FIRM = 'Company|Address|Phone';

test.each([
  ['a slip', HOME, 'Robert Smith|12 High Street|AB1 2CD', 'Robert Smtih|12 High St.|ab12cd'],
  ['accents', HOME, 'Zoë Müller|Flat 2, 9 Quay Road|', 'ZOE MUELLER|9 Quay Rd Apt 2|'],
  ['a title and a turned name', HOME, 'Dr Ann van der Berg|Hauptstraße 5|', 'Van der Berg, Ann|Hauptstr. 5|'],
  ['swapped names', CONTACT, 'Wen Li|wen@example.com|', 'Li Wen|Wen Li <WEN@example.com>|'],
  ['joined names', CONTACT, 'Ann Lee||(212) 555-0147', 'AnnLee||+1 212 555 0147 x12'],
  ['a married name', CONTACT, 'Ann Lee|ann@example.com|', 'Ann Okafor|ann@example.com|'],
  ['an initial', CONTACT, 'Ann Lee|ann@example.com|', 'A. Lee|ann@example.com|'],
  ['a second phone', 'Name|Phone|Mobile', 'Ann Lee|0113 496 0002|07700 900123', 'Anne Lee|07700900123|'],
  ['spellings of a date', BORN, 'Amy Cole|4 May 2001|8 Elm Road', 'Amy Cole|05/04/2001|8 Elm Rd'],
  ['a legal form', FIRM, 'The Acme Trading Co. Ltd|1 Dock Way|', 'ACME Trading Limited|1 Dock Wy|020 7946 0001'],
  ['another script', CONTACT, '王小明||138 0013 8000', '王 小明||+86 13800138000'],
])('is sure despite %s', (_, ...rows) => expect(levelOf(...rows)).toBe('sure'));

test.each([
  ['twins', BORN, 'Amy Cole|2001-05-04|8 Elm Road', 'Eve Cole|2001-05-04|8 Elm Road'],
  ['twins named alike', BORN, 'Daniel Cole|2001-05-04|8 Elm Road', 'Danielle Cole|2001-05-04|8 Elm Road'],
  ['twins that rhyme', BORN, 'Jayden Cole|2001-05-04|8 Elm Road', 'Kayden Cole|2001-05-04|8 Elm Road'],
  ['siblings with one first word', HOME, 'Wei Ming Tan|8 Elm Road|', 'Wei Ling Tan|8 Elm Road|'],
  ['Senior and Junior', HOME, 'John Hart Sr|2 Oak Close|', 'John Hart, Jr.|2 Oak Close|'],
  ['a father and his Junior', HOME, 'John Hart|2 Oak Close|', 'John Hart Jr|2 Oak Close|'],
  ['a father and son by their births', BORN, 'John Hart|1950-02-11|2 Oak Close', 'John Hart|1981-09-30|2 Oak Close'],
  [
    'those two through a blank',
    BORN,
    'John Hart|1950-02-11|2 Oak Close',
    'John Hart||2 Oak Close',
    'John Hart|1981-09-30|2 Oak Close',
  ],
  ['Mr and Mrs', HOME, 'Mr Chris Hart|2 Oak Close|', 'Mrs Chris Hart|2 Oak Close|'],
  ['a couple and one of them', HOME, 'John & Jane Hart|2 Oak Close|', 'John Hart|2 Oak Close|'],
  ['a couple with one e-mail address', CONTACT, 'John Hart|harts@example.com|', 'Mary Hart|harts@example.com|'],
  ['an initial at one address', HOME, 'J Hart|2 Oak Close|AB1 2CD', 'John Hart|2 Oak Close|AB1 2CD'],
  ['namesakes', 'Name|Town', 'Tom Baker|Leeds', 'Tom Baker|Leeds'],
  ['namesakes next door', HOME, 'Tom Baker|2 Oak Close|AB1 2CD', 'Tom Baker|4 Oak Close|AB1 2CD'],
  ['namesakes in one block', HOME, 'Tom Baker|Flat 1, 2 Oak Close|', 'Tom Baker|Flat 3, 2 Oak Close|'],
  ['namesakes with stand-ins', CONTACT, 'Tom Baker|none@none.com|0000000000', 'Tom Baker|none@none.com|0000000000'],
  ['phones that Excel has rounded', CONTACT, 'Tom Baker||4.47946E+11', 'Tom Baker||4.47946E+11'],
  ['firms in one building', FIRM, 'Acme Roofing|1 Dock Way|', 'Zenith Roofing|1 Dock Way|'],
  ['branches', FIRM, 'Acme Ltd|1 Dock Way|020 7946 0001', 'Acme Ltd|70 Park Road|020 7946 0001'],
])('is never sure of %s', (_, ...rows) => expect(levelOf(...rows)).not.toBe('sure'));

test.each([
  ['an initial', HOME, 'John Hart|2 Oak Close|', 'J Hart|2 Oak Close|', 'Jane Hart|2 Oak Close|'],
  ['a short name', HOME, 'Christopher Hart|2 Oak Close|', 'Chris Hart|2 Oak Close|', 'Christine Hart|2 Oak Close|'],
  ['no first name', HOME, 'Mr John Hart|2 Oak Close|', 'Hart|2 Oak Close|', 'Mrs Eve Hart|2 Oak Close|'],
])('does not join two people through a row with %s', (_, ...rows) => expect(levelOf(...rows)).toBe('no'));

const random = seededRandom(1);
const word = () => Array.from({ length: 7 }, () => 'bcdfghklmnprstvz'[Math.floor(random() * 16)]).join('');

test('counts a rare name for more than a common one', () => {
  const others = Array.from({ length: 300 }, (_, at) => `${at % 2 ? `John ${word()}` : `${word()} Smith`}`);
  const { likely } = grouped('Name', ['John Smith', 'Jon Smith', 'Ada Okafor', 'Ada Okafor', ...others]);
  expect([...likely.slice(0, 4)]).toEqual([0, 1, 2, 2]);
});

test('finds just the repeats where thousands share a surname and a postcode, and in either order', () => {
  const people = Array.from({ length: 2000 }, (_, at) => `${word()} Smith|${1 + (at >> 1)} Long Road|AB1 2CD`);
  const lines = [...people, ...people.slice(0, 50).map((line) => line.replace('Smith', 'Smtih').replace('Road', 'Rd'))];
  expect([...grouped(HOME, lines).likely]).toEqual(lines.map((_, at) => at % 2000));
  expect(new Set(grouped(HOME, lines.toReversed()).likely).size).toBe(2000);
});
