import fs from 'node:fs';
import path from 'node:path';
import { seededRandom } from '../work/random.ts';
import type { Bench } from './harness.ts';

const FIRST = ['ann', 'bo', 'chris', 'dara', 'eli', 'fatima', 'gus', 'hana', 'ivan', 'jo', 'kofi', 'lena'];
const LAST = ['adams', 'berg', 'costa', 'diaz', 'evans', 'fox', 'green', 'haas', 'ito', 'jones', 'khan'];
const DOMAINS = ['example.com', 'example.org', 'example.net', 'mail.example', 'post.example'];
const TOWNS = ['Ely', 'Rye', 'Hull', 'Bath', 'Leeds', 'York', 'Derby', 'Zürich', 'Málaga', '"Ely, Cambs"'];
const NOTES = ['', 'paid', 'new', 'renewed', 'by post', '"call, then write"', 'lapsed', 'gift'];
const RARE_NOTES = ['"first line\nsecond line"', '"said ""no"" twice"'];
const LINES_AT_ONCE = 20_000;

export type Random = () => number;

const below = (random: Random, limit: number): number => Math.floor(random() * limit);
const pick = (random: Random, choices: string[]): string => choices[below(random, choices.length)];

/** A generated file, made once: `header` and then `rows` lines. */
export function generated(
  { folder }: Bench,
  name: string,
  { header = '', rows, seed = 1 }: { header?: string; rows: number; seed?: number },
  line: (row: number, random: Random) => string,
): string {
  const location = path.join(folder, `${rows}-${name}`);
  if (fs.existsSync(location)) return location;
  const random = seededRandom(seed);
  const descriptor = fs.openSync(`${location}.part`, 'w');
  fs.writeFileSync(descriptor, header);
  for (let start = 0; start < rows; start += LINES_AT_ONCE) {
    const lines = Array.from({ length: Math.min(LINES_AT_ONCE, rows - start) }, (_, at) => line(start + at, random));
    fs.writeFileSync(descriptor, `${lines.join('\n')}\n`);
  }
  fs.fsyncSync(descriptor);
  fs.closeSync(descriptor);
  fs.renameSync(`${location}.part`, location);
  return location;
}

/** A different address for each number. */
export const address = (person: number): string =>
  `${FIRST[person % FIRST.length]}.${LAST[person % LAST.length]}${person.toString(36)}@${DOMAINS[person % DOMAINS.length]}`;

/** As people type it: now and then with capitals or a stray space. */
function typed(person: number, random: Random): string {
  const [text, chance] = [address(person), random()];
  if (chance < 0.1) return text[0].toUpperCase() + text.slice(1);
  return chance < 0.12 ? `${text} ` : text;
}

/** Addresses drawn from three times as many, so that two such files share a little over a quarter. */
export const addresses = (bench: Bench, rows: number, seed: number): string =>
  generated(bench, `addresses-${seed}.csv`, { header: 'email\n', rows, seed }, (_, random) =>
    typed(below(random, rows * 3), random),
  );

/** Lower-case addresses without a header, about a fifth of them repeats. */
export const plainAddresses = (bench: Bench, rows: number): string =>
  generated(bench, 'plain.txt', { rows }, (_, random) => address(below(random, rows * 2)));

/** Six cells, with quotes, accents, and a line break or a doubled quote in one note of fifty. */
export function customerDetails(random: Random): string {
  const day = `20${10 + below(random, 15)}-0${1 + below(random, 9)}-${10 + below(random, 19)}`;
  const name = `"${pick(random, LAST)}, ${pick(random, FIRST)}"`;
  const note = pick(random, random() < 0.02 ? RARE_NOTES : NOTES);
  const [phone, amount] = [`0${1e9 + below(random, 9e9)}`, (random() * 1000).toFixed(2)];
  return `${name},${pick(random, TOWNS)},${phone},${day},${amount},${note}`;
}

export const CUSTOMER_HEADER = 'id,email,name,town,phone,joined,amount,note\n';

/** About a fifth of the rows repeat an earlier address. */
export const customers = (bench: Bench, rows: number): string =>
  generated(
    bench,
    'customers.csv',
    { header: CUSTOMER_HEADER, rows },
    (row, random) => `${row + 1},${typed(below(random, rows * 2), random)},${customerDetails(random)}`,
  );

/** The same customers later on: one in 200 has left, as many have joined, and one in 100 has another address. */
export const customersLater = (bench: Bench, rows: number): string =>
  generated(bench, 'customers-later.csv', { header: CUSTOMER_HEADER, rows }, (row, random) => {
    const email = typed(below(random, rows * 2), random);
    return `${row % 200 === 7 ? rows + row : row + 1},${row % 100 === 50 ? `new.${email}` : email},${customerDetails(random)}`;
  });

/** An account for every third of the addresses that `addresses` draws from. */
export const accounts = (bench: Bench, rows: number): string =>
  generated(bench, 'accounts.csv', { header: 'email,account\n', rows }, (row) => `${address(row * 3)},A${row}`);
