// Makes the benchmark's workbook, or reads or dedupes it with SheetJS, in a process of its own so that its memory can be told apart.
import fs from 'node:fs';
import { read, utils, type WorkBook, write } from '@e965/xlsx';

const SHEET = 'Members';
const HEADER = ['id', 'email', 'name', 'town', 'zip', 'joined', 'paid', 'barcode', 'active', 'note'];

/** Every fifth has the address of the one before. */
function member(id: number): unknown[] {
  const formatted = (v: number, z: string): object => ({ t: 'n', v, z });
  return [
    id,
    `member${id % 5 === 0 ? id - 1 : id}@example.com`,
    `Zoë Müller ${id}`,
    `Town ${id % 900}`,
    formatted((id * 31) % 99_999, '00000'),
    formatted(40_000 + (id % 5000), 'dd/mm/yyyy'),
    formatted(((id * 7919) % 1e6) / 100, '#,##0.00'),
    4e12 + id,
    id % 3 > 0,
    `Order ${id}, sent`,
  ];
}

const save = (book: WorkBook, location: string): void =>
  fs.writeFileSync(location, write(book, { type: 'buffer', bookSST: true, compression: true }));

function make(location: string, rows: number): void {
  const cells = [HEADER, ...Array.from({ length: rows }, (_, index) => member(index + 1))];
  save(utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), SHEET), location);
}

function dedupe(location: string, result: string): void {
  const start = performance.now();
  const book = read(fs.readFileSync(location), { dense: true, cellNF: true, cellHTML: false });
  const seen = new Set<string>();
  const kept = (book.Sheets[SHEET]['!data'] ?? []).filter(([, email]) => {
    const key = String(email.v).trim().toLowerCase();
    return !seen.has(key) && seen.add(key);
  });
  const extent = utils.encode_range({ r: 0, c: 0 }, { r: kept.length - 1, c: HEADER.length - 1 });
  Object.assign(book.Sheets[SHEET], { '!data': kept, '!ref': extent });
  save(book, result);
  const [seconds, peakMb] = [(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024];
  console.log(JSON.stringify({ seconds, peakMb, outcome: `${kept.length - 1} rows` }));
}

/** Writes the sheet as CSV too, once the time is taken. */
function readOnly(location: string, csv: string): void {
  const start = performance.now();
  const book = read(fs.readFileSync(location), { dense: true });
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, outcome: 'shown' }));
  fs.writeFileSync(csv, utils.sheet_to_csv(book.Sheets[SHEET]));
}

const [task, location, third] = process.argv.slice(2);
if (task === 'make') make(location, Number(third));
else if (task === 'read') readOnly(location, third);
else dedupe(location, third);
