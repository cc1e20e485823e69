import { expect, it } from 'vitest';
import { matchColumns } from './match-columns.ts';

function columnsOf(text: string) {
  const [names, ...rows] = text.split('\n').map((line) => line.split(';'));
  return names.map((name, index) => ({ name, values: rows.map((row) => row[index]) }));
}

/** A guess ends with a question mark. */
function matched(wanted: string, offered: string) {
  const offers = columnsOf(offered);
  const matches = matchColumns(columnsOf(wanted), offers);
  return matches.map((match) => (match ? offers[match.index].name + (match.sure ? '' : '?') : '')).join(';');
}

it.each([
  ['Email;First name;Zip', 'Post code;FIRST_NAME;E-mail Address', 'E-mail Address;FIRST_NAME;Post code'],
  ['Invoice #;Prénom', 'Forename;InvoiceNo', 'InvoiceNo;Forename'],
  ['Email', 'Email 2;Email opt-in;E-mail', 'E-mail'],
  ['Email Address', 'Who;Address\nAnn;ann@x.org', 'Address?'],
  ['Phone\n020 7946 0001', 'Ring\n+44 20 7946 0002', 'Ring?'],
  ['Region\nNorth\nSouth\nEast', 'Area\neast\nNorth\nSouth', 'Area?'],
  ['Date\n03/04/2021', 'Due date;Invoice date\n2021-05-01;2021-04-01', 'Invoice date?'],
])('matches %j with %j', (wanted, offered, expected) => {
  expect(matched(wanted, offered)).toBe(expected);
});

it.each([
  ['Name', 'First name;Last name;Company name'],
  ['Street\n1 High St', 'Address\nann@x.org'],
  ['Amount', 'VAT amount;Net amount'],
  ['Date', 'Start date;End date'],
  ['Joined\n03/04/2021', 'Born\n01/02/1980'],
  ['Rooms\n1\n2\n3', 'Children\n3\n2\n1'],
])('leaves %j open among %j', (wanted, offered) => {
  expect(matched(wanted, offered)).toBe('');
});

it('gives no column twice', () => {
  expect(matched('Mail;Email', 'email')).toBe(';email');
});
