import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameCase, nameParts } from '../../../shared/values/person-names.ts';
import { codecFor } from '../../tables/encodings.ts';
import { likelyDomain } from './domain-slips.ts';
import { ungarbled } from './garbled.ts';
import { phoneTidier } from './phones.ts';
import { tidySpaces } from './spaces.ts';

const gives = (change, cases) =>
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, change(text)]))).toEqual(cases);

test('spaces', () =>
  gives(tidySpaces, {
    ' Ann \t Lee\r\n': 'Ann Lee',
    '\uFEFFBo\u00ADb\u00A0Ray\u200B\u200D': 'Bob Ray',
    'می\u200Cخواهم': 'می\u200Cخواهم',
  }));

test.each([
  "Mary-Ann O'Neil",
  'Ian McDonald',
  'Ben Machado',
  'Al O’Hara-D’Souza',
  'Ed Ma',
  'Di',
  'Van Morrison',
  'Minh Le',
  'Jan van der Berg',
  'Lee, Van Minh',
  'J.R.R. Tolkien III',
  "Joe's Café",
  'Łukasz Øster',
  'Иван Петров',
])('%s gets its capitals back', (name) => {
  expect([name.toUpperCase(), name.toLowerCase(), name].map(nameCase)).toEqual([name, name, name]);
});

test('a whole name is divided, and a guess is marked', () =>
  gives((text) => Object.values(nameParts(text)).join('|'), {
    ' Ann  Lee': 'Ann|Lee|false',
    'Lee,Dr Ann': 'Ann|Lee|false',
    'Dr. Ann van der Berg': 'Ann|van der Berg|false',
    'Mr & Mrs de Vries': '|de Vries|false',
    'Van Morrison': 'Van|Morrison|false',
    'Bob J. Ray, Jr.': 'Bob J.|Ray Jr.|false',
    'Ray, Bob, Jr': 'Bob|Ray Jr|false',
    'Gabriel García Márquez': 'Gabriel García|Márquez|true',
    Cher: 'Cher||true',
  }));

test('phone numbers', () =>
  gives(phoneTidier('GB'), {
    'Tel: (020) 7946-0001 x12': '+442079460001 ext. 12',
    '2079460001': '+442079460001',
    "'+1 202 555 0100": '+12025550100',
    '07700 900123': '+447700900123',
    '202 555 0100': undefined,
    '06 12 34 56 78': undefined,
    '4.47E+11': undefined,
    '020 7946 0001 / 020 7946 0002': undefined,
  }));

test('slips in a domain are found, and real domains left alone', () => {
  const slips = ['gmial.com', 'gmai.com', 'gmail.co', 'gnail.con', 'gmaill.com'];
  expect(new Set(slips.map(likelyDomain))).toEqual(new Set(['gmail.com']));
  expect(['acme.con', 'hotmail.couk', 'mail.con'].map(likelyDomain)).toEqual(['acme.com', 'hotmail.co.uk', 'mail.com']);
  const real = 'gmail.com ymail.com mail.com email.com acme.com acme.co aon.com hotmail.be yahoo.dk yahoo.co.in';
  expect(real.split(' ').filter(likelyDomain)).toEqual([]);
});

test('garbled words are mended, once or twice garbled, and sound ones stay', () => {
  const words = ['Müller', 'O’Neil', 'SÃO', 'JOSÉ’s', 'l’été', '„Gruß“', 'Łódź', 'Иван', '東京', '£5', 'à', 'naïve…'];
  const misread = (encoding) => (text) => codecFor(encoding).decode(Buffer.from(text), 0, Buffer.byteLength(text));
  const [onWindows, onMac] = [misread('windows-1252'), misread('macintosh')];
  fc.assert(
    fc.property(fc.subarray(words), (chosen) => {
      const text = chosen.join(' ');
      expect([text, onWindows(text), onMac(text)].map(ungarbled)).toEqual([text, text, text]);
    }),
  );
  gives(ungarbled, {
    'MÃƒÂ¼ller': 'Müller',
    'hiðŸ˜€': 'hi😀',
    'voilÃ  tout': 'voilà tout',
    'M\uFFFDller': undefined,
    'Oâ€?Neil': undefined,
  });
});
