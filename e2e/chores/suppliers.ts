import type { Files } from '../../server/testing/files.ts';

export const SUPPLIERS = 30;
const INVOICES = 8;

interface Invoice {
  supplier: string;
  account: string;
  number: string;
  day: number;
  cents: number;
}

const two = (number: number): string => String(number).padStart(2, '0');
const nameOf = (supplier: number): string => `Müller ${two(supplier + 1)} Ltd`;
export const plainAmount = (cents: number): string => (cents / 100).toFixed(2);

/** The last supplier is not on the master sheet, and the first has no day past the 12th. */
export function invoicesOf(supplier: number, month: number): Invoice[] {
  return Array.from({ length: INVOICES }, (_, at) => ({
    supplier: nameOf(supplier),
    account: supplier === SUPPLIERS - 1 ? '' : `00${two(supplier + 1)}`,
    number: `INV-${month}${two(supplier)}${at}`,
    day: supplier === 0 ? at + 1 : 2 + at * 3,
    cents: (at === 3 ? -1 : 1) * (100_010 + supplier * 1337 + at * 20 + month),
  }));
}

const grouped = (cents: number, locale: string): string =>
  Math.abs(cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });

/** British, American and German exports, the last in the Windows code page and with a total below. */
function exportOf(supplier: number, month: number): string | Buffer {
  const invoices = invoicesOf(supplier, month);
  const lines = (header: string, line: (invoice: Invoice) => string): string =>
    [header, ...invoices.map(line), ''].join('\r\n');
  const minus = ({ cents }: Invoice): string => (cents < 0 ? '-' : '');
  if (supplier % 3 === 0) {
    return lines(
      'Supplier,Invoice,Date,Amount',
      (each) =>
        `${each.supplier} ,${each.number},${two(each.day)}/${two(month)}/2026,"${minus(each)}£${grouped(each.cents, 'en')}"`,
    );
  }
  if (supplier % 3 === 1) {
    const amount = ({ cents }: Invoice): string => (cents < 0 ? `(${grouped(cents, 'en')})` : grouped(cents, 'en'));
    return lines(
      'Date,Supplier,Invoice,Amount',
      (each) => `${month}/${each.day}/26,${each.supplier.toUpperCase()},${each.number},"${amount(each)}"`,
    );
  }
  const text = lines(
    'Supplier;Invoice;Date;Amount',
    (each) =>
      `${each.supplier};${each.number};${two(each.day)}.${two(month)}.2026;${grouped(each.cents, 'de')}${minus(each)}`,
  );
  return Buffer.from(
    `${text}Total;;;${grouped(
      invoices.reduce((sum, { cents }) => sum + cents, 0),
      'de',
    )}\r\n`,
    'latin1',
  );
}

export function suppliersFiles(month: number): Files {
  const all = Array.from({ length: SUPPLIERS }, (_, supplier) => supplier);
  const accounts = all.slice(0, -1).map((supplier) => `${nameOf(supplier)},00${two(supplier + 1)},30 days\n`);
  return {
    ...Object.fromEntries(all.map((supplier) => [`supplier ${two(supplier + 1)}.csv`, exportOf(supplier, month)])),
    'master.csv': `Vendor,Account,Terms\n${accounts.join('')}`,
  };
}
