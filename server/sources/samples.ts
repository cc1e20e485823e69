import { seededRandom } from '../work/random.ts';
import { samplePhotos } from './samples-photos.ts';
import type { IncomingFile } from './uploads.ts';

const HEADER = 'Customer no,Company,Email,City,Signed up,Total spent';
const ROWS_EACH_MONTH = [420, 365, 510];
const REPEATED_SHARE = 0.09;
const UNSUBSCRIBED_SHARE = 0.06;

const words = (text: string): string[] => text.split(' ');
const COLOURS = words(
  'Amber Birch Cedar Copper Coral Fern Granite Hazel Indigo Juniper Maple Olive Pebble Silver Willow',
);
const SPOTS = words('Bay Bridge Brook Field Gate Grove Harbour Hill Lane Park');
const TRADES = words('Bakery Books Café Cycles Dental Florist Garage Joinery Print Studio Travel Vets');
const MAILBOXES = words('hello office orders info accounts team');
const CITIES = words('Leeds Bristol Dublin Zürich Lyon Malmö Porto Kraków Glasgow Utrecht');

interface Customer {
  number: string;
  company: string;
  email: string;
  city: string;
}

/** Different companies in a random order, so that every repeat in the samples is a deliberate one. */
function inventCustomers(random: () => number, pick: (from: string[]) => string): Customer[] {
  const names = COLOURS.flatMap((colour) =>
    SPOTS.flatMap((spot) => TRADES.map((trade) => `${colour} ${spot} ${trade}`)),
  );
  return names
    .map((company) => ({ company, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ company }, index) => ({
      number: String(index + 412).padStart(6, '0'),
      company: random() < 0.1 ? `"${company}, Ltd"` : company,
      email: `${pick(MAILBOXES)}.${company
        .normalize('NFD')
        .replace(/[^a-z]/gi, '')
        .toLowerCase()}@example.com`,
      city: pick(CITIES),
    }));
}

function table(path: string, rows: string[]): IncomingFile {
  // As Excel saves it: with a byte-order mark and CRLF.
  return { path, content: [Buffer.from(`\uFEFF${rows.join('\r\n')}\r\n`)] };
}

function sampleTables(): IncomingFile[] {
  const random = seededRandom(7);
  const pick = <Item>(from: Item[]): Item => from[Math.floor(random() * from.length)];
  const customers = inventCustomers(random, pick);
  const seen: Customer[] = [];
  const exports = ROWS_EACH_MONTH.map((count, monthIndex) => {
    const rows = Array.from({ length: count }, (_, row) => {
      const isRepeat = row > 2 && (row === 5 || random() < REPEATED_SHARE);
      if (!isRepeat) seen.push(customers[seen.length]);
      const { number, company, email, city } = isRepeat
        ? pick(seen.slice(-Math.floor(row * 1.2)))
        : seen[seen.length - 1];
      const typed = isRepeat ? pick([email, email, email.toUpperCase(), `${email} `]) : email;
      const day = new Date(Date.UTC(2025, monthIndex, 1 + Math.floor((row / count) * 28))).toISOString().slice(0, 10);
      return [number, company, typed, city, day, (20 + random() * 900).toFixed(2)].join(',');
    });
    return table(`customers-2025-0${monthIndex + 1}.csv`, [HEADER, ...rows]);
  });
  const unsubscribed = seen.filter((_, index) => index === 2 || random() < UNSUBSCRIBED_SHARE);
  return [...exports, table('unsubscribed.csv', ['Email', ...unsubscribed.map(({ email }) => email)])];
}

/** Made-up files to try Tidybatch on. They are the same every time. */
export function sampleFiles(kind: 'tables' | 'photos'): { name: string; files: IncomingFile[] } {
  return kind === 'tables'
    ? { name: 'Sample files', files: sampleTables() }
    : { name: 'Sample photos', files: samplePhotos() };
}
